<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="kk" sourcelanguage="en">
<context>
    <name>Legend</name>
    <message>
        <source>vowel</source>
        <translation>дауысты</translation>
    </message>
    <message>
        <source>voiced consonant</source>
        <translation>ұяң не үнді дауыссыз</translation>
    </message>
    <message>
        <source>hiss</source>
        <translation>қатаң ызың</translation>
    </message>
    <message>
        <source>stop or pause</source>
        <translation>шұғыл не кідіріс</translation>
    </message>
</context>
<context>
    <name>SelectionBar</name>
    <message>
        <source>Place in the recording</source>
        <translation>Жазбадағы орын</translation>
    </message>
    <message>
        <source>Start of the phone</source>
        <translation>Фонның басы</translation>
    </message>
    <message>
        <source>End of the phone</source>
        <translation>Фонның соңы</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> мс</translation>
    </message>
    <message>
        <source>{start}–{end} s, {length} ms</source>
        <translation>{start}–{end} с, {length} мс</translation>
    </message>
    <message>
        <source>Drag a boundary, or select a phone and set its ends.</source>
        <translation>Шекараны сүйреңіз не фонды таңдап, оның шеттерін көрсетіңіз.</translation>
    </message>
    <message>
        <source>Click or use the arrows to select; Space plays.</source>
        <translation>Шертіп не көрсеткілермен таңдаңыз; бос орын пернесі ойнатады.</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>Analysing…</source>
        <translation>Талдануда…</translation>
    </message>
    <message>
        <source>Labelling: {share:.0%}</source>
        <translation>Белгіленуде: {share:.0%}</translation>
    </message>
    <message>
        <source>There is no speech in this recording.</source>
        <translation>Бұл жазбада сөз естілмейді.</translation>
    </message>
    <message>
        <source>I cannot tell how “{word}” is said. Use the letters of your language.</source>
        <translation>«{word}» қалай айтылатынын білмеймін. Өз тіліңіздің әріптерін қолданыңыз.</translation>
    </message>
    <message>
        <source>“{word}” cannot be fitted to this recording.</source>
        <translation>«{word}» бұл жазбаға сәйкестендірілмейді.</translation>
    </message>
    <message>
        <source>The DTW path needs a voice to compare with.</source>
        <translation>DTW жолы үшін салыстыратын дауыс керек.</translation>
    </message>
    <message>
        <source>Distance to “{word}”: {distance:.0f}. The smaller, the closer.</source>
        <translation>«{word}» сөзіне дейінгі қашықтық: {distance:.0f}. Аз болған сайын жақын.</translation>
    </message>
    <message>
        <source>Your takes lie at about {own:.0f} from their words, and {other:.0f} from others.</source>
        <translation>Жазбаларыңыз өз сөзінен шамамен {own:.0f}, өзге сөзден {other:.0f} қашықтықта.</translation>
    </message>
    <message>
        <source>The steady middles are cut out; {share:.0%} of the speech is left.</source>
        <translation>Тұрақты орта бөліктер қиылды; сөздің {share:.0%} бөлігі қалды.</translation>
    </message>
    <message>
        <source>Saved. These boundaries now count in training.</source>
        <translation>Сақталды. Бұл шекаралар енді үйретуде ескеріледі.</translation>
    </message>
    <message>
        <source>The boundaries are found automatically again.</source>
        <translation>Шекаралар қайтадан автоматты түрде анықталады.</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Recording</source>
        <translation>Жазба</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Толқын</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Кластар</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Сөздер</translation>
    </message>
    <message>
        <source>Phones</source>
        <translation>Фондар</translation>
    </message>
    <message>
        <source>Diphones</source>
        <translation>Дифондар</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Спектр</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Вариация</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Белгілер</translation>
    </message>
    <message>
        <source>DTW path</source>
        <translation>DTW жолы</translation>
    </message>
</context>
<context>
    <name>Viewer</name>
    <message>
        <source>&amp;Record</source>
        <translation>Жа&amp;зу</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Ой&amp;нату</translation>
    </message>
    <message>
        <source>&amp;Transitions only</source>
        <translation>Тек а&amp;уысулар</translation>
    </message>
    <message>
        <source>Interphoneme processing: cut out the steady middles of the sounds</source>
        <translation>Фонемааралық өңдеу: дыбыстардың тұрақты орта бөліктерін қиып тастау</translation>
    </message>
    <message>
        <source>Compare with a word</source>
        <translation>Сөзбен салыстыру</translation>
    </message>
    <message>
        <source>Open a recording, or press Record and say a word.</source>
        <translation>Жазбаны ашыңыз не «Жазу» батырмасын басып, сөз айтыңыз.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ашу…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>Save a &amp;picture…</source>
        <translation>&amp;Суретті сақтау…</translation>
    </message>
    <message>
        <source>Save a &amp;TextGrid…</source>
        <translation>&amp;TextGrid сақтау…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Жабу</translation>
    </message>
    <message>
        <source>&amp;Sound</source>
        <translation>&amp;Дыбыс</translation>
    </message>
    <message>
        <source>&amp;Stop playing</source>
        <translation>Ойнатуды &amp;тоқтату</translation>
    </message>
    <message>
        <source>Find the &amp;boundaries automatically</source>
        <translation>&amp;Шекараларды автоматты анықтау</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Көрініс</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Жақындату</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Алыстату</translation>
    </message>
    <message>
        <source>Zoom to the &amp;selection</source>
        <translation>&amp;Белгіленгенге жақындату</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>Б&amp;әрін көрсету</translation>
    </message>
    <message>
        <source>{path} cannot be written. Choose another folder.</source>
        <translation>{path} жазылмайды. Басқа қалта таңдаңыз.</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Сақталды: {path}</translation>
    </message>
    <message>
        <source>Recordings ({patterns})</source>
        <translation>Жазбалар ({patterns})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Барлық файлдар (*)</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Жазбаны ашу</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Жазба</translation>
    </message>
    <message>
        <source>Stop &amp;recording</source>
        <translation>Жа&amp;зуды тоқтату</translation>
    </message>
    <message>
        <source>● Listening. Say a word, then wait a moment.</source>
        <translation>● Тыңдап тұр. Сөз айтып, сәл күтіңіз.</translation>
    </message>
    <message>
        <source>{name} — Viewer</source>
        <translation>{name} — Қарау</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Қарау</translation>
    </message>
</context>
</TS>
