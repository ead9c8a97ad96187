<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="kk" sourcelanguage="en">
<context>
    <name>EnrolmentWizard</name>
    <message>
        <source>Teach Difon your voice</source>
        <translation>Дифонды дауысыңызға үйретіңіз</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Жабу</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Артқа</translation>
    </message>
    <message>
        <source>Read the sentence aloud</source>
        <translation>Сөйлемді дауыстап оқыңыз</translation>
    </message>
    <message>
        <source>Say it in one breath, as you would to a friend. Skip any that is hard.</source>
        <translation>Досыңызға айтқандай бір деммен айтыңыз. Қиынын өткізіп жіберіңіз.</translation>
    </message>
    <message>
        <source>Read the word aloud</source>
        <translation>Сөзді дауыстап оқыңыз</translation>
    </message>
    <message>
        <source>The coloured vowel is the stressed one.</source>
        <translation>Боялған дауыстыға екпін түседі.</translation>
    </message>
    <message>
        <source>Teach the commands</source>
        <translation>Пәрмендерді үйрету</translation>
    </message>
    <message>
        <source>Say the command, or make any sound of your own for it, the same each time.</source>
        <translation>Пәрменді айтыңыз не оның орнына әр жолы бірдей кез келген дыбыс шығарыңыз.</translation>
    </message>
</context>
<context>
    <name>FilesPage</name>
    <message>
        <source>Learn from recordings</source>
        <translation>Жазбалардан үйрену</translation>
    </message>
    <message>
        <source>Choose a &amp;folder…</source>
        <translation>&amp;Қалтаны таңдау…</translation>
    </message>
    <message>
        <source>Choose a &amp;table…</source>
        <translation>&amp;Кестені таңдау…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Тоқтату</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Барысы</translation>
    </message>
    <message>
        <source>Recordings that were not learned</source>
        <translation>Үйренілмеген жазбалар</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Әрі қарай</translation>
    </message>
    <message>
        <source>Each recording holds one word. Name the files by their words, like молоко.wav, or list them in a table with the columns “file” and “text”.</source>
        <translation>Әр жазбада бір сөз болады. Файлдарды сөздерімен атаңыз (мысалы, мектеп.wav) немесе «file» және «text» бағандары бар кестеге тізіңіз.</translation>
    </message>
    <message>
        <source>Folder of recordings</source>
        <translation>Жазбалар қалтасы</translation>
    </message>
    <message>
        <source>Tables ({patterns})</source>
        <translation>Кестелер ({patterns})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Барлық файлдар (*)</translation>
    </message>
    <message>
        <source>Table of recordings</source>
        <translation>Жазбалар кестесі</translation>
    </message>
    <message>
        <source>Reading: {done} of {total}</source>
        <translation>Оқылуда: {done}/{total}</translation>
    </message>
    <message>
        <source>Learning…</source>
        <translation>Үйренуде…</translation>
    </message>
    <message>
        <source>Already known: {count}.</source>
        <translation>Бұрыннан таныс: {count}.</translation>
    </message>
    <message>
        <source>Doubtful: {count}.</source>
        <translation>Күмәнді: {count}.</translation>
    </message>
    <message>
        <source>Could not be used: {count}.</source>
        <translation>Жарамады: {count}.</translation>
    </message>
    <message>
        <source>Learned: {count}.</source>
        <translation>Үйренілді: {count}.</translation>
    </message>
    <message>
        <source>“{name}” does not sound like “{word}”. If it is right, confirm it among the takes.</source>
        <translation>«{name}» жазбасы «{word}» сөзіне ұқсамайды. Дұрыс болса, оны жазбалар арасында растаңыз.</translation>
    </message>
    <message>
        <source>“{name}” holds no speech.</source>
        <translation>«{name}» ішінде сөз естілмейді.</translation>
    </message>
    <message>
        <source>“{name}” is already stored as another word.</source>
        <translation>«{name}» басқа сөз ретінде сақталған.</translation>
    </message>
</context>
<context>
    <name>MicrophonePage</name>
    <message>
        <source>Check the microphone</source>
        <translation>Микрофонды тексеру</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Микрофон</translation>
    </message>
    <message>
        <source>I speak s&amp;lowly, with stops inside words</source>
        <translation>Мен &amp;баяу, сөз ішінде кідіріп сөйлеймін</translation>
    </message>
    <message>
        <source>Check &amp;again</source>
        <translation>&amp;Қайта тексеру</translation>
    </message>
    <message>
        <source>&amp;Try dictating now</source>
        <translation>&amp;Диктовканы байқап көру</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Әрі қарай</translation>
    </message>
    <message>
        <source>&amp;Microphone</source>
        <translation>&amp;Микрофон</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Деңгей</translation>
    </message>
    <message>
        <source>Keep quiet for a moment…</source>
        <translation>Сәл үндемей тұрыңыз…</translation>
    </message>
    <message>
        <source>I am listening to the room, to learn its noise.</source>
        <translation>Шуын білу үшін бөлмені тыңдап тұрмын.</translation>
    </message>
    <message>
        <source>Plug in a microphone, or choose another one above.</source>
        <translation>Микрофонды жалғаңыз не жоғарыдан басқасын таңдаңыз.</translation>
    </message>
    <message>
        <source>The system&apos;s default</source>
        <translation>Жүйедегі әдепкі</translation>
    </message>
    <message>
        <source>There is no microphone</source>
        <translation>Микрофон жоқ</translation>
    </message>
    <message>
        <source>Now say any word</source>
        <translation>Енді кез келген сөз айтыңыз</translation>
    </message>
    <message>
        <source>Speak as you will when you dictate.</source>
        <translation>Айтып жаздырғанда қалай сөйлесеңіз, солай сөйлеңіз.</translation>
    </message>
    <message>
        <source>I hear you well</source>
        <translation>Жақсы естіп тұрмын</translation>
    </message>
    <message>
        <source>Keep the microphone where it is now.</source>
        <translation>Микрофонды осы орнында қалдырыңыз.</translation>
    </message>
    <message>
        <source>I hear nothing</source>
        <translation>Ештеңе естімеймін</translation>
    </message>
    <message>
        <source>See that the microphone is not muted and that programs may use it, or choose another.</source>
        <translation>Микрофонның дыбысы өшірілмегенін және бағдарламаларға рұқсат барын тексеріңіз не басқасын таңдаңыз.</translation>
    </message>
    <message>
        <source>Your voice is too quiet</source>
        <translation>Дауысыңыз тым ақырын</translation>
    </message>
    <message>
        <source>Move the microphone closer, or turn it up in the system&apos;s sound settings.</source>
        <translation>Микрофонды жақындатыңыз не жүйенің дыбыс баптауларында күшейтіңіз.</translation>
    </message>
    <message>
        <source>Your voice is too loud</source>
        <translation>Дауысыңыз тым қатты</translation>
    </message>
    <message>
        <source>Move the microphone away a little, or turn it down in the system&apos;s sound settings.</source>
        <translation>Микрофонды сәл алыстатыңыз не жүйенің дыбыс баптауларында бәсеңдетіңіз.</translation>
    </message>
    <message>
        <source>The room is noisy</source>
        <translation>Бөлме шулы</translation>
    </message>
    <message>
        <source>Close the window, switch off what hums or talks, or use a headset.</source>
        <translation>Терезені жабыңыз, гуілдейтін не сөйлейтін құрылғыларды өшіріңіз немесе гарнитура пайдаланыңыз.</translation>
    </message>
</context>
<context>
    <name>MorePage</name>
    <message>
        <source>Other ways to teach</source>
        <translation>Үйретудің өзге жолдары</translation>
    </message>
    <message>
        <source>Read &amp;sentences</source>
        <translation>&amp;Сөйлемдер оқу</translation>
    </message>
    <message>
        <source>Teach the c&amp;ommands</source>
        <translation>&amp;Пәрмендерді үйрету</translation>
    </message>
    <message>
        <source>Learn from &amp;files…</source>
        <translation>&amp;Файлдардан үйрену…</translation>
    </message>
    <message>
        <source>Check the &amp;microphone</source>
        <translation>&amp;Микрофонды тексеру</translation>
    </message>
    <message>
        <source>Ten short ones make phrases more accurate</source>
        <translation>Он қысқа сөйлем тіркестердің дәлдігін арттырады</translation>
    </message>
    <message>
        <source>Any sound can stand for a command</source>
        <translation>Пәрменді кез келген дыбыс алмастыра алады</translation>
    </message>
    <message>
        <source>Recordings that were made earlier</source>
        <translation>Бұрын жасалған жазбалар</translation>
    </message>
    <message>
        <source>For a new microphone or room</source>
        <translation>Жаңа микрофон не бөлме үшін</translation>
    </message>
</context>
<context>
    <name>NamePage</name>
    <message>
        <source>Teach Difon your voice</source>
        <translation>Дифонды дауысыңызға үйретіңіз</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Атыңыз</translation>
    </message>
    <message>
        <source>Language you speak</source>
        <translation>Сөйлейтін тіліңіз</translation>
    </message>
    <message>
        <source>I have &amp;recordings…</source>
        <translation>Менде жа&amp;збалар бар…</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Әрі қарай</translation>
    </message>
    <message>
        <source>You will read 20 words aloud, in your own way and at your own pace. That takes about two minutes, and then you can dictate.</source>
        <translation>20 сөзді өзіңізше, өз қарқыныңызбен дауыстап оқисыз. Бұған екі минуттай кетеді, содан кейін айтып жаздыруға болады.</translation>
    </message>
    <message>
        <source>&amp;Your name</source>
        <translation>&amp;Атыңыз</translation>
    </message>
    <message>
        <source>&amp;Language you speak</source>
        <translation>Сөйлейтін &amp;тіліңіз</translation>
    </message>
    <message>
        <source>Your recordings stay on this computer. You can close this window and go on later.</source>
        <translation>Жазбаларыңыз осы компьютерде қалады. Терезені жауып, кейін жалғастыруға болады.</translation>
    </message>
    <message>
        <source>My voice</source>
        <translation>Менің дауысым</translation>
    </message>
</context>
<context>
    <name>Names</name>
    <message>
        <source>Type a name first.</source>
        <translation>Алдымен атау енгізіңіз.</translation>
    </message>
    <message>
        <source>This name cannot be used. Try letters and digits only.</source>
        <translation>Бұл атау жарамайды. Тек әріптер мен цифрларды қолданып көріңіз.</translation>
    </message>
    <message>
        <source>There is already a voice with this name. Choose another.</source>
        <translation>Мұндай атаулы дауыс бар. Басқасын таңдаңыз.</translation>
    </message>
</context>
<context>
    <name>OverviewPage</name>
    <message>
        <source>Your voice so far</source>
        <translation>Дауысыңыздың қазіргі жайы</translation>
    </message>
    <message>
        <source>&amp;Other ways to teach…</source>
        <translation>Үйретудің өз&amp;ге жолдары…</translation>
    </message>
    <message>
        <source>&amp;Read more words</source>
        <translation>Тағы сөздер &amp;оқу</translation>
    </message>
    <message>
        <source>You can dictate now</source>
        <translation>Енді айтып жаздыруға болады</translation>
    </message>
    <message>
        <source>Every word that you correct makes Difon more accurate.</source>
        <translation>Әр түзетілген сөз сайын Дифон дәлірек таниды.</translation>
    </message>
    <message>
        <source>Words left to read: {count}</source>
        <translation>Оқылатын сөз саны: {count}</translation>
    </message>
    <message>
        <source>If your speech is clear, you can try dictating first and read them later.</source>
        <translation>Сөзіңіз анық болса, алдымен диктовканы байқап көріп, сөздерді кейін оқуға болады.</translation>
    </message>
    <message>
        <source>Difon needs them to understand you.</source>
        <translation>Сізді түсіну үшін олар Дифонға қажет.</translation>
    </message>
    <message>
        <source>&amp;Try dictating now</source>
        <translation>&amp;Диктовканы байқап көру</translation>
    </message>
    <message>
        <source>Start &amp;dictating</source>
        <translation>&amp;Айтып жаздыруды бастау</translation>
    </message>
</context>
<context>
    <name>Prompter</name>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Кідірту</translation>
    </message>
    <message>
        <source>&amp;Hear the last</source>
        <translation>Соңғысын &amp;тыңдау</translation>
    </message>
    <message>
        <source>&amp;Redo the last</source>
        <translation>Соңғысын &amp;қайталау</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>&amp;Өткізіп жіберу</translation>
    </message>
    <message>
        <source>Please wait. The first word takes the longest to learn.</source>
        <translation>Күте тұрыңыз. Бірінші сөзді үйрену ең ұзаққа созылады.</translation>
    </message>
    <message>
        <source>To stop, say “{command}”.</source>
        <translation>Тоқтату үшін «{command}» деңіз.</translation>
    </message>
    <message>
        <source>I am not sure that I heard it right. Once more, please.</source>
        <translation>Дұрыс естігеніме сенімді емеспін. Тағы бір рет айтыңызшы.</translation>
    </message>
    <message>
        <source>I could not make that out. Please say it again.</source>
        <translation>Ажырата алмадым. Қайталаңызшы.</translation>
    </message>
    <message>
        <source>Skipped. Here is the next one.</source>
        <translation>Өткізілді. Міне, келесісі.</translation>
    </message>
    <message>
        <source>Good. Now the same again.</source>
        <translation>Жақсы. Енді тағы да соны.</translation>
    </message>
    <message>
        <source>Learned: {word}</source>
        <translation>Үйренілді: {word}</translation>
    </message>
    <message>
        <source>Say it, then wait a moment. To pause, keep silent for half a minute.</source>
        <translation>Айтыңыз да, сәл күтіңіз. Жарты минут үндемесеңіз, кідіртіледі.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Кідіртілді</translation>
    </message>
    <message>
        <source>Waiting for the microphone…</source>
        <translation>Микрофон күтілуде…</translation>
    </message>
    <message>
        <source>● Listening</source>
        <translation>● Тыңдап тұр</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Бір сәт…</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>Жа&amp;лғастыру</translation>
    </message>
</context>
<context>
    <name>SessionPage</name>
    <message>
        <source>Progress</source>
        <translation>Барысы</translation>
    </message>
    <message>
        <source>&amp;Enough for now</source>
        <translation>&amp;Әзірге жетеді</translation>
    </message>
    <message>
        <source>{done} of {total}</source>
        <translation>{done}/{total}</translation>
    </message>
</context>
<context>
    <name>StandingPanel</name>
    <message>
        <source>words learned</source>
        <translation>сөз үйренілді</translation>
    </message>
    <message>
        <source>too few words yet to tell how well Difon understands you</source>
        <translation>Дифон сізді қаншалық түсінетінін айтуға сөз әлі аз</translation>
    </message>
    <message>
        <source>{right} of {tried}</source>
        <translation>{right}/{tried}</translation>
    </message>
    <message>
        <source>of the latest words were recognised before they were learned</source>
        <translation>соңғы сөзді Дифон үйренбей тұрып таныды</translation>
    </message>
</context>
</TS>
