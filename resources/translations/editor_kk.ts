<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="kk" sourcelanguage="en">
<context>
    <name>ActionRegistry</name>
    <message>
        <source>Say “{phrase}”</source>
        <translation>«{phrase}» деңіз</translation>
    </message>
</context>
<context>
    <name>CommandsPanel</name>
    <message>
        <source>Find a command</source>
        <translation>Пәрменді табу</translation>
    </message>
    <message>
        <source>Spoken commands</source>
        <translation>Дауыстық пәрмендер</translation>
    </message>
    <message>
        <source>No command has these words.</source>
        <translation>Мұндай сөздері бар пәрмен жоқ.</translation>
    </message>
</context>
<context>
    <name>Conversing</name>
    <message>
        <source>A conversation needs the standard method. Choose it in the settings.</source>
        <translation>Әңгімеге стандартты әдіс керек. Оны баптаулардан таңдаңыз.</translation>
    </message>
    <message>
        <source>Press your switch to go back to the conversation.</source>
        <translation>Әңгімеге оралу үшін батырмаңызды басыңыз.</translation>
    </message>
</context>
<context>
    <name>Corrections</name>
    <message>
        <source>Forms added to the vocabulary: {count}</source>
        <translation>Сөздікке қосылған тұлғалар: {count}</translation>
    </message>
</context>
<context>
    <name>DictationLoop</name>
    <message>
        <source>“{word}” was learned, but you seem to have said another word. If so, say “{undo}”.</source>
        <translation>«{word}» үйренілді, бірақ басқа сөз айтқан сияқтысыз. Солай болса, «{undo}» деңіз.</translation>
    </message>
</context>
<context>
    <name>Display</name>
    <message>
        <source>Voice: {name}</source>
        <translation>Дауыс: {name}</translation>
    </message>
    <message>
        <source>By voice: “{numbers}”</source>
        <translation>Дауыспен: «{numbers}»</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Иә</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Жоқ</translation>
    </message>
    <message>
        <source>Difon does not know your voice yet. Reading 20 words will spare you mistakes.</source>
        <translation>Дифон дауысыңызды әлі білмейді. 20 сөз оқысаңыз, қате азаяды.</translation>
    </message>
    <message>
        <source>Voices…</source>
        <translation>Дауыстар…</translation>
    </message>
    <message>
        <source>To dictate, first teach Difon your voice. It takes a few minutes.</source>
        <translation>Айтып жаздыру үшін алдымен Дифонды дауысыңызға үйретіңіз. Бұған бірнеше минут кетеді.</translation>
    </message>
    <message>
        <source>Begin…</source>
        <translation>Бастау…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Баптаулар…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Жабу</translation>
    </message>
</context>
<context>
    <name>EditorLayout</name>
    <message>
        <source>The sound of the word at the cursor is drawn here.</source>
        <translation>Мұнда курсор тұрған сөздің дыбысы салынады.</translation>
    </message>
    <message>
        <source>Add it… (Ctrl+D)</source>
        <translation>Қосу… (Ctrl+D)</translation>
    </message>
    <message>
        <source>“{word}” is not in the vocabulary.</source>
        <translation>«{word}» сөздікте жоқ.</translation>
    </message>
</context>
<context>
    <name>Exporter</name>
    <message>
        <source>Pages and copies…</source>
        <translation>Беттер мен көшірмелер…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>PDF түрінде сақтау…</translation>
    </message>
    <message>
        <source>Which printer?</source>
        <translation>Қай принтерде?</translation>
    </message>
    <message>
        <source>No printer was found.</source>
        <translation>Принтер табылмады.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Басып шығару</translation>
    </message>
    <message>
        <source>The printer did not take the text. Check that it is on.</source>
        <translation>Принтер мәтінді қабылдамады. Қосулы екенін тексеріңіз.</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Принтерге жіберілді.</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Сақталды: {path}</translation>
    </message>
</context>
<context>
    <name>FileBrowser</name>
    <message>
        <source>Folders and files</source>
        <translation>Қалталар мен файлдар</translation>
    </message>
    <message>
        <source>Part of a name, or a whole path</source>
        <translation>Атаудың бөлігі не толық жол</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Іздеу</translation>
    </message>
    <message>
        <source>Kind of file</source>
        <translation>Файл түрі</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Жоғары</translation>
    </message>
    <message>
        <source>&amp;Documents</source>
        <translation>&amp;Құжаттар</translation>
    </message>
    <message>
        <source>&amp;Home</source>
        <translation>&amp;Үй қалтасы</translation>
    </message>
    <message>
        <source>&amp;New folder</source>
        <translation>Жаңа қа&amp;лта</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Ашу</translation>
    </message>
    <message>
        <source>&amp;Choose this folder</source>
        <translation>Осы қалтаны &amp;таңдау</translation>
    </message>
    <message>
        <source>First give the new folder’s name in the field below.</source>
        <translation>Алдымен төмендегі өріске жаңа қалтаның атын енгізіңіз.</translation>
    </message>
    <message>
        <source>The folder cannot be made ({cause}).</source>
        <translation>Қалта жасалмады ({cause}).</translation>
    </message>
    <message>
        <source>“{name}” cannot be opened.</source>
        <translation>«{name}» ашылмайды.</translation>
    </message>
    <message>
        <source>There is nothing here to open.</source>
        <translation>Мұнда ашатын ештеңе жоқ.</translation>
    </message>
    <message>
        <source>There are no folders here.</source>
        <translation>Мұнда қалта жоқ.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Untitled</source>
        <translation>Атаусыз</translation>
    </message>
    <message>
        <source>Open a file first.</source>
        <translation>Алдымен файлды ашыңыз.</translation>
    </message>
    <message>
        <source>Which encoding is “{name}” in?</source>
        <translation>«{name}» файлы қай кодтауда?</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодтау</translation>
    </message>
    <message>
        <source>Texts and documents</source>
        <translation>Мәтіндер мен құжаттар</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Барлық файлдар (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ашу</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Соңғы файлдар</translation>
    </message>
    <message>
        <source>Which file shall I open?</source>
        <translation>Қай файлды ашайын?</translation>
    </message>
    <message>
        <source>There are no recent files yet.</source>
        <translation>Соңғы файлдар әлі жоқ.</translation>
    </message>
    <message>
        <source>Another program has changed “{name}”. Replace it with this text?</source>
        <translation>«{name}» файлын басқа бағдарлама өзгертті. Осы мәтінмен ауыстырылсын ба?</translation>
    </message>
    <message>
        <source>“{name}” already exists. Replace it?</source>
        <translation>«{name}» бұрыннан бар. Ауыстырылсын ба?</translation>
    </message>
    <message>
        <source>“{name}” is the original document, and stays as it is. Choose another name.</source>
        <translation>«{name}» — бастапқы құжат, ол өзгеріссіз қалады. Басқа атау таңдаңыз.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сақтау</translation>
    </message>
    <message>
        <source>Don’t save</source>
        <translation>Сақтамау</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>«{name}» өзгерістері сақталсын ба?</translation>
    </message>
    <message>
        <source>Unsaved text</source>
        <translation>Сақталмаған мәтін</translation>
    </message>
    <message>
        <source>The safety copy of your text cannot be written ({cause}). Save often.</source>
        <translation>Мәтіннің қосалқы көшірмесі жазылмады ({cause}). Жиі сақтап тұрыңыз.</translation>
    </message>
    <message>
        <source>Choose another name</source>
        <translation>Басқа атау таңдау</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ауыстыру</translation>
    </message>
    <message>
        <source>“{name}” was not saved ({cause}). Your text is still here: save it elsewhere.</source>
        <translation>«{name}» сақталмады ({cause}). Мәтініңіз орнында: оны басқа жерге сақтаңыз.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find in the text</source>
        <translation>Мәтіннен іздеу</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Алдыңғы</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Келесі</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Жабу</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Табылмады</translation>
    </message>
    <message>
        <source>{number} of {total}</source>
        <translation>{number}/{total}</translation>
    </message>
</context>
<context>
    <name>GridOverlay</name>
    <message>
        <source>Mouse grid</source>
        <translation>Тінтуір торы</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Write</source>
        <translation>Жазыңыз</translation>
    </message>
    <message>
        <source>Turn the microphone on and speak. Say the signs too: “{comma}”, “{period}”.</source>
        <translation>Микрофонды қосып, сөйлеңіз. Тыныс белгілерін де атаңыз: «{comma}», «{period}».</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Түзетіңіз</translation>
    </message>
    <message>
        <source>“{select}” lists what else a word could be, “{variant}” takes the second, and Difon learns. “{delete}” and “{undo}” take things back. “{spell}” spells a word.</source>
        <translation>«{select}» сөздің нұсқаларын көрсетеді, «{variant}» екіншісін алады, Дифон содан үйренеді. «{delete}» және «{undo}» артығын алып тастайды. «{spell}» — сөзді әріптеп енгізу.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Сақтаңыз</translation>
    </message>
    <message>
        <source>“{save}” saves the text. The File menu prints it, or exports it as PDF or for Word.</source>
        <translation>«{save}» мәтінді сақтайды. «Файл» мәзірінен оны басып шығаруға, PDF не Word түрінде сақтауға болады.</translation>
    </message>
    <message>
        <source>Press any button</source>
        <translation>Кез келген батырманы басыңыз</translation>
    </message>
    <message>
        <source>“{menu}” and “{numbers}” put a number on everything. Say the number.</source>
        <translation>«{menu}» және «{numbers}» басуға болатынның бәрін нөмірлейді. Нөмірін атаңыз.</translation>
    </message>
    <message>
        <source>Use other programs</source>
        <translation>Басқа бағдарламаларда жұмыс істеңіз</translation>
    </message>
    <message>
        <source>“{elsewhere}” writes where the cursor is. “{grid}” moves the mouse.</source>
        <translation>«{elsewhere}» меңзер тұрған жерге жазады. «{grid}» тінтуірді басқарады.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Демалыңыз</translation>
    </message>
    <message>
        <source>After “{sleep}” nothing is written until “{wake}”. “{show}” lists every command.</source>
        <translation>«{sleep}» дегеннен кейін «{wake}» дегенше ештеңе жазылмайды. «{show}» барлық пәрменді көрсетеді.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Алғашқы қадамдар</translation>
    </message>
    <message>
        <source>Difon {version}

Dictation that learns your voice. Nothing you say leaves this computer.</source>
        <translation>Дифон {version}

Дауысыңызды үйренетін диктовка. Айтқаныңыз осы компьютерден шықпайды.</translation>
    </message>
    <message>
        <source>About Difon</source>
        <translation>Дифон туралы</translation>
    </message>
</context>
<context>
    <name>LanguageButton</name>
    <message>
        <source>Language: {name}</source>
        <translation>Тіл: {name}</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Тіл</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>Add {language}</source>
        <translation>Тіл қосу: {language}</translation>
    </message>
    <message>
        <source>You have no voice in another language yet. A new one starts from this one.</source>
        <translation>Сізде әзірге басқа тілдегі дауыс жоқ. Жаңасы осы дауысқа негізделеді.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Қазір емес</translation>
    </message>
    <message>
        <source>Are “{first}” and “{second}” both your voice? Then each helps the other.</source>
        <translation>«{first}» және «{second}» — екеуі де сіздің даусыңыз ба? Онда олар бір-біріне көмектеседі.</translation>
    </message>
    <message>
        <source>Yes, both are mine</source>
        <translation>Иә, екеуі де менікі</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Жоқ</translation>
    </message>
</context>
<context>
    <name>LevelBar</name>
    <message>
        <source>Microphone level</source>
        <translation>Микрофон деңгейі</translation>
    </message>
</context>
<context>
    <name>Listener</name>
    <message>
        <source>The sound library PortAudio is missing, so no microphone can be used. Install it (on Debian or Ubuntu: libportaudio2) and start Difon again. Files still work.</source>
        <translation>PortAudio дыбыс кітапханасы жоқ, сондықтан микрофон істемейді. Оны орнатып (Debian не Ubuntu: libportaudio2), Дифонды қайта ашыңыз. Файлдармен жұмыс істеуге болады.</translation>
    </message>
    <message>
        <source>The system’s sound service does not answer. Difon keeps trying; if this lasts, restart the computer.</source>
        <translation>Жүйенің дыбыс қызметі жауап бермейді. Дифон қайта байқап көруде; бұл ұзаққа созылса, компьютерді қайта іске қосыңыз.</translation>
    </message>
    <message>
        <source>The microphone was not found. Plug it in, or choose another in the settings.</source>
        <translation>Микрофон табылмады. Оны жалғаңыз не баптаулардан басқасын таңдаңыз.</translation>
    </message>
    <message>
        <source>The microphone cannot be opened. Check that it is plugged in, that no other program holds it, and that the privacy settings let Difon use it.</source>
        <translation>Микрофон ашылмайды. Оның жалғанғанын, басқа бағдарлама ұстап тұрмағанын және құпиялық баптаулары Дифонға рұқсат беретінін тексеріңіз.</translation>
    </message>
    <message>
        <source>The microphone was unplugged. Nothing is lost: plug it in again and go on.</source>
        <translation>Микрофон ажыратылды. Ештеңе жоғалған жоқ: қайта жалғап, жалғастыра беріңіз.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>The text that you had not saved last time is back.</source>
        <translation>Өткен жолы сақталмаған мәтін қалпына келтірілді.</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Әңгіме</translation>
    </message>
    <message>
        <source>The whole text is copied.</source>
        <translation>Бүкіл мәтін көшірілді.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Басқаша сақтау…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Жабу</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Сақталды: {path}</translation>
    </message>
    <message>
        <source>It is in UTF-8 now; the original is kept as “{name}”.</source>
        <translation>Ол енді UTF-8 түрінде; түпнұсқасы «{name}» атауымен сақталды.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Тоқтату</translation>
    </message>
    <message>
        <source>Play it (Shift+F4)</source>
        <translation>Тыңдау (Shift+F4)</translation>
    </message>
    <message>
        <source>Words heard in the recording: {count}</source>
        <translation>Жазбадан естілген сөздер: {count}</translation>
    </message>
    <message>
        <source>Playing the recording. Click a word to correct it.</source>
        <translation>Жазба ойнап тұр. Түзету үшін сөзді басыңыз.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Кідірту</translation>
    </message>
    <message>
        <source>{name} — Difon</source>
        <translation>{name} — Дифон</translation>
    </message>
</context>
<context>
    <name>ManualDialog</name>
    <message>
        <source>Page</source>
        <translation>Бет</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Нұсқаулық</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Өңдеу</translation>
    </message>
    <message>
        <source>&amp;Dictation</source>
        <translation>&amp;Диктовка</translation>
    </message>
    <message>
        <source>&amp;Word</source>
        <translation>&amp;Сөз</translation>
    </message>
    <message>
        <source>V&amp;oice</source>
        <translation>Да&amp;уыс</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Көрініс</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Анықтама</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Жаңа</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ашу…</translation>
    </message>
    <message>
        <source>&amp;Recent files…</source>
        <translation>Со&amp;ңғы файлдар…</translation>
    </message>
    <message>
        <source>Reopen with &amp;encoding…</source>
        <translation>Басқа &amp;кодтаумен ашу…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сақтау</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>А&amp;тау беріп сақтау…</translation>
    </message>
    <message>
        <source>Export as P&amp;DF…</source>
        <translation>PDF түрінде &amp;экспорттау…</translation>
    </message>
    <message>
        <source>Export for &amp;Word…</source>
        <translation>Word &amp;үшін экспорттау…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Басып шығару…</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>Ба&amp;птаулар…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Шығу</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Кері қайтару</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Қайта орындау</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Қ&amp;иып алу</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>К&amp;өшіру</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Қ&amp;ою</translation>
    </message>
    <message>
        <source>&amp;Select all</source>
        <translation>&amp;Бәрін белгілеу</translation>
    </message>
    <message>
        <source>Copy &amp;all</source>
        <translation>Б&amp;әрін көшіру</translation>
    </message>
    <message>
        <source>Paste all into the ot&amp;her program</source>
        <translation>Бәрін басқа ба&amp;ғдарламаға қою</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Табу…</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>Ке&amp;лесісін табу</translation>
    </message>
    <message>
        <source>Find pre&amp;vious</source>
        <translation>&amp;Алдыңғысын табу</translation>
    </message>
    <message>
        <source>Clos&amp;e the search</source>
        <translation>Іздеуді жабу</translation>
    </message>
    <message>
        <source>Find and rep&amp;lace…</source>
        <translation>Табу және а&amp;уыстыру…</translation>
    </message>
    <message>
        <source>&amp;Microphone on or off</source>
        <translation>&amp;Микрофонды қосу не өшіру</translation>
    </message>
    <message>
        <source>Into other &amp;programs too</source>
        <translation>&amp;Басқа бағдарламаларға да</translation>
    </message>
    <message>
        <source>S&amp;leep or wake</source>
        <translation>&amp;Ұйықтату не ояту</translation>
    </message>
    <message>
        <source>&amp;Spell</source>
        <translation>&amp;Әріптеп жазу</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>&amp;Сандар</translation>
    </message>
    <message>
        <source>&amp;Conversation</source>
        <translation>Әң&amp;гіме</translation>
    </message>
    <message>
        <source>Read &amp;aloud</source>
        <translation>&amp;Дауыстап оқу</translation>
    </message>
    <message>
        <source>S&amp;top reading</source>
        <translation>Оқуды &amp;тоқтату</translation>
    </message>
    <message>
        <source>From a &amp;recording…</source>
        <translation>&amp;Жазбадан…</translation>
    </message>
    <message>
        <source>Play the recording from &amp;here</source>
        <translation>Жазбаны &amp;осы жерден тыңдау</translation>
    </message>
    <message>
        <source>Pick an &amp;alternative</source>
        <translation>&amp;Нұсқаны таңдау</translation>
    </message>
    <message>
        <source>&amp;Hear the word</source>
        <translation>Сөзді &amp;тыңдау</translation>
    </message>
    <message>
        <source>It is &amp;right</source>
        <translation>Сөз &amp;дұрыс</translation>
    </message>
    <message>
        <source>&amp;More alternatives</source>
        <translation>Та&amp;ғы нұсқалар</translation>
    </message>
    <message>
        <source>Other &amp;forms</source>
        <translation>&amp;Басқа тұлғалар</translation>
    </message>
    <message>
        <source>&amp;Type the right word</source>
        <translation>Дұрыс сөзді &amp;енгізу</translation>
    </message>
    <message>
        <source>&amp;Next doubtful word</source>
        <translation>&amp;Келесі күмәнді сөз</translation>
    </message>
    <message>
        <source>Add to the &amp;vocabulary…</source>
        <translation>&amp;Сөздікке қосу…</translation>
    </message>
    <message>
        <source>&amp;Teach Difon your voice…</source>
        <translation>Дифонды дауысқа &amp;үйрету…</translation>
    </message>
    <message>
        <source>&amp;Progress…</source>
        <translation>Жет&amp;істіктер…</translation>
    </message>
    <message>
        <source>&amp;Voices and words…</source>
        <translation>&amp;Дауыстар мен сөздер…</translation>
    </message>
    <message>
        <source>&amp;My own words…</source>
        <translation>&amp;Өз сөздерім…</translation>
    </message>
    <message>
        <source>&amp;Look at the sound…</source>
        <translation>Дыбысты &amp;көру…</translation>
    </message>
    <message>
        <source>&amp;Switch language</source>
        <translation>Тілді &amp;ауыстыру</translation>
    </message>
    <message>
        <source>&amp;Larger text</source>
        <translation>&amp;Ірірек</translation>
    </message>
    <message>
        <source>&amp;Smaller text</source>
        <translation>&amp;Ұсағырақ</translation>
    </message>
    <message>
        <source>&amp;Usual size</source>
        <translation>&amp;Қалыпты өлшем</translation>
    </message>
    <message>
        <source>&amp;Waveform under the page</source>
        <translation>Мәтін астындағы &amp;толқын</translation>
    </message>
    <message>
        <source>Put &amp;numbers on the buttons</source>
        <translation>Батырмаларды &amp;нөмірлеу</translation>
    </message>
    <message>
        <source>&amp;First steps</source>
        <translation>&amp;Алғашқы қадамдар</translation>
    </message>
    <message>
        <source>&amp;Practice</source>
        <translation>&amp;Жаттығу</translation>
    </message>
    <message>
        <source>What to sa&amp;y</source>
        <translation>&amp;Не айтуға болады</translation>
    </message>
    <message>
        <source>Find a &amp;command…</source>
        <translation>&amp;Пәрменді табу…</translation>
    </message>
    <message>
        <source>&amp;Manual…</source>
        <translation>Нұ&amp;сқаулық…</translation>
    </message>
    <message>
        <source>&amp;Troubleshooting…</source>
        <translation>Ақаулықтарды &amp;түзету…</translation>
    </message>
    <message>
        <source>&amp;About Difon</source>
        <translation>&amp;Дифон туралы</translation>
    </message>
    <message>
        <source>Sleep</source>
        <translation>Ұйқы</translation>
    </message>
    <message>
        <source>Other programs</source>
        <translation>Басқа терезеге</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ашу</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сақтау</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Бәрін көшіру</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Болдырмау</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Толқын</translation>
    </message>
    <message>
        <source>What to say</source>
        <translation>Не айтуға болады</translation>
    </message>
    <message>
        <source>It’s right</source>
        <translation>Дұрыс</translation>
    </message>
    <message>
        <source>Hear</source>
        <translation>Тыңдау</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Тағы</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>Тұлғалар</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Енгізу</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Answer</source>
        <translation>Жауап</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>Әріптер</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Сандар</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Сұрақ</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Таңдау</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Пернелер</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Тінтуір</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Оқу</translation>
    </message>
    <message>
        <source>Hold the microphone button or F2 while you speak.</source>
        <translation>Сөйлеп тұрғанда микрофон батырмасын не F2 пернесін басып тұрыңыз.</translation>
    </message>
    <message>
        <source>Press the microphone button or F2 to dictate.</source>
        <translation>Айтып жаздыру үшін микрофон батырмасын не F2 пернесін басыңыз.</translation>
    </message>
    <message>
        <source>Waiting for a microphone.</source>
        <translation>Микрофон күтілуде.</translation>
    </message>
    <message>
        <source>Say a word or a phrase, then pause.</source>
        <translation>Сөзді не тіркесті айтып, кідіріңіз.</translation>
    </message>
    <message>
        <source>Say a word, then pause.</source>
        <translation>Сөзді айтып, кідіріңіз.</translation>
    </message>
    <message>
        <source>Dictate, then say “{done}”. For the buttons, say “{numbers}”.</source>
        <translation>Айтып болған соң «{done}» деңіз. Батырмалар үшін: «{numbers}».</translation>
    </message>
    <message>
        <source>Nothing is written until you say “{wake}”.</source>
        <translation>«{wake}» дегенше ештеңе жазылмайды.</translation>
    </message>
    <message>
        <source>Name the letters, then say “{done}”.</source>
        <translation>Әріптерді атап, «{done}» деңіз.</translation>
    </message>
    <message>
        <source>Say the number, then “{done}”.</source>
        <translation>Санды айтып, «{done}» деңіз.</translation>
    </message>
    <message>
        <source>Say “{yes}” or “{no}”.</source>
        <translation>«{yes}» не «{no}» деңіз.</translation>
    </message>
    <message>
        <source>Say a number, or “{cancel}”. “{scroll}” shows more.</source>
        <translation>Нөмірді атаңыз не «{cancel}» деңіз. «{scroll}» әрі қарай көрсетеді.</translation>
    </message>
    <message>
        <source>Name any modifiers, then the key, or say “{cancel}”.</source>
        <translation>Пернені атаңыз (контрол, альт, шифт — одан бұрын) не «{cancel}» деңіз.</translation>
    </message>
    <message>
        <source>Say a cell’s number, then “{click}”, “{grab}”, “{drop}” or “{cancel}”.</source>
        <translation>Ұяшық нөмірін атап, «{click}», «{grab}», «{drop}» не «{cancel}» деңіз.</translation>
    </message>
    <message>
        <source>Say “{stop}” to stop.</source>
        <translation>Тоқтату үшін «{stop}» деңіз.</translation>
    </message>
    <message>
        <source>Say a number, or “{cancel}”.</source>
        <translation>Нөмірін немесе «{cancel}» деп айтыңыз.</translation>
    </message>
    <message>
        <source>The microphone is too loud and distorts. Turn it down, or move it further away.</source>
        <translation>Микрофон тым қатты, дыбысты бұрмалайды. Оны бәсеңдетіңіз не алыстатыңыз.</translation>
    </message>
    <message>
        <source>The microphone sounds different from the one that Difon learned with. Difon is adjusting to it; reading a few more words will help.</source>
        <translation>Микрофон Дифон үйренген кездегіден өзгеше естіледі. Дифон оған бейімделуде; тағы бірнеше сөз оқысаңыз, көмектеседі.</translation>
    </message>
    <message>
        <source>“{subject}”: at which number?</source>
        <translation>«{subject}»: қай нөмірде?</translation>
    </message>
    <message>
        <source>Learn the word “{subject}”?</source>
        <translation>«{subject}» сөзін үйренейін бе?</translation>
    </message>
    <message>
        <source>Did you say “{subject}”?</source>
        <translation>«{subject}» дедіңіз бе?</translation>
    </message>
    <message>
        <source>Command: “{subject}”</source>
        <translation>Пәрмен: «{subject}»</translation>
    </message>
    <message>
        <source>Not understood. Please say it again.</source>
        <translation>Түсініксіз. Қайталаңызшы.</translation>
    </message>
    <message>
        <source>“{subject}”: there is nothing to do that to.</source>
        <translation>«{subject}»: мұны қолданатын ештеңе жоқ.</translation>
    </message>
    <message>
        <source>“{subject}” is not in the text.</source>
        <translation>«{subject}» мәтінде жоқ.</translation>
    </message>
    <message>
        <source>“{subject}” does not work here.</source>
        <translation>«{subject}» мұнда істемейді.</translation>
    </message>
    <message>
        <source>“{subject}” changed nothing: formatting works only in Word and LibreOffice Writer.</source>
        <translation>«{subject}» ештеңені өзгертпеді: пішімдеу тек Word пен LibreOffice Writer ішінде жұмыс істейді.</translation>
    </message>
    <message>
        <source>“{subject}”: now say the word.</source>
        <translation>«{subject}»: енді сөзді айтыңыз.</translation>
    </message>
    <message>
        <source>“{subject}” was dropped, because the text had changed.</source>
        <translation>Мәтін өзгергендіктен, «{subject}» жазылмады.</translation>
    </message>
    <message>
        <source>That sounded like several words. Pause after each one.</source>
        <translation>Бірнеше сөзге ұқсайды. Әр сөзден кейін кідіріңіз.</translation>
    </message>
    <message>
        <source>Check the number {subject}: a word of it may be wrong or missing.</source>
        <translation>{subject} санын тексеріңіз: бір сөзі қате не түсіп қалған болуы мүмкін.</translation>
    </message>
    <message>
        <source>Removed “{subject}”.</source>
        <translation>Өшірілді: «{subject}».</translation>
    </message>
    <message>
        <source>Learned how you say “{subject}”.</source>
        <translation>«{subject}» сөзін қалай айтатыныңыз есте сақталды.</translation>
    </message>
    <message>
        <source>Forgot this recording of “{subject}”.</source>
        <translation>«{subject}» сөзінің осы жазбасы ұмытылды.</translation>
    </message>
    <message>
        <source>“{show}” turns the page, “{search}” searches, “{hide}” closes the list.</source>
        <translation>«{show}» парақтайды, «{search}» іздейді, «{hide}» тізімді жабады.</translation>
    </message>
    <message>
        <source>Loading the vocabulary…</source>
        <translation>Сөздік жүктелуде…</translation>
    </message>
    <message>
        <source>Learning your voice…</source>
        <translation>Дауысыңызды үйреніп жатырмын…</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Дайындалуда…</translation>
    </message>
</context>
<context>
    <name>MicrophoneButton</name>
    <message>
        <source>Microphone off</source>
        <translation>Өшірулі</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Тыңдап тұр</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Ұйқыда</translation>
    </message>
    <message>
        <source>No microphone</source>
        <translation>Микрофон жоқ</translation>
    </message>
</context>
<context>
    <name>ModelComparison</name>
    <message>
        <source>Compare them on my takes</source>
        <translation>Оларды менің жазбаларымда салыстыру</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Салыстыруды тоқтату</translation>
    </message>
    <message>
        <source>Use the best</source>
        <translation>Ең жақсысын таңдау</translation>
    </message>
    <message>
        <source>Each model is listening to your latest takes. This can take a few minutes.</source>
        <translation>Әр модель соңғы жазбаларыңызды тыңдап жатыр. Бұл бірнеше минутқа созылуы мүмкін.</translation>
    </message>
    <message>
        <source>{name}: {errors} of {words} words wrong, with no help from your voice</source>
        <translation>{name}: даусыңыздың көмегінсіз {words} сөздің {errors} қате</translation>
    </message>
    <message>
        <source>{name} understands you best.</source>
        <translation>Сізді {name} бәрінен жақсы түсінеді.</translation>
    </message>
    <message>
        <source>None is clearly the best. Reading some sentences may settle it.</source>
        <translation>Анық үздігі жоқ. Бірнеше сөйлем оқысаңыз, айқындалуы мүмкін.</translation>
    </message>
</context>
<context>
    <name>ModelFetcher</name>
    <message>
        <source>The speech model could not be prepared. Close other programs and try again.</source>
        <translation>Сөйлеу моделі дайындалмады. Басқа бағдарламаларды жауып, қайталап көріңіз.</translation>
    </message>
</context>
<context>
    <name>ModelOffer</name>
    <message>
        <source>Download</source>
        <translation>Жүктеу</translation>
    </message>
    <message>
        <source>Download the model</source>
        <translation>Модельді жүктеу</translation>
    </message>
    <message>
        <source>I have its files…</source>
        <translation>Менде оның файлдары бар…</translation>
    </message>
    <message>
        <source>Only the first</source>
        <translation>Тек біріншісін</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Жоқ, рақмет</translation>
    </message>
    <message>
        <source>Stop the download</source>
        <translation>Жүктеуді тоқтату</translation>
    </message>
    <message>
        <source>Download both</source>
        <translation>Екеуін де жүктеу</translation>
    </message>
    <message>
        <source>This computer can also run a larger model, which makes mistakes in Russian sentences about {gain} times rarer still. It is a download of {download} MB, and then takes {kept} MB.</source>
        <translation>Бұл компьютер үлкен модельді де көтереді: онымен орысша сөйлемдегі қате тағы шамамен {gain} есе азаяды. {download} МБ жүктеледі, кейін ол {kept} МБ орын алады.</translation>
    </message>
    <message>
        <source>This computer has too little speed or memory for the larger one.</source>
        <translation>Үлкен модельге бұл компьютердің жылдамдығы немесе жады жетпейді.</translation>
    </message>
    <message>
        <source>Downloading {name}: {done} of {total} MB. You can go on meanwhile.</source>
        <translation>{name} жүктелуде: {done}/{total} МБ. Әзірге жалғастыра беріңіз.</translation>
    </message>
    <message>
        <source>Preparing {name}, which can take a few minutes. You can go on meanwhile.</source>
        <translation>{name} дайындалуда, бұған бірнеше минут кетуі мүмкін. Әзірге жалғастыра беріңіз.</translation>
    </message>
    <message>
        <source>The folder with the files of {name}</source>
        <translation>{name} файлдары бар қалта</translation>
    </message>
    <message>
        <source>The speech model is installed. Your voice moves over to it by itself.</source>
        <translation>Сөйлеу моделі орнатылды. Дауысыңыз оған өзі ауысады.</translation>
    </message>
    <message>
        <source>A speech model halves Difon’s mistakes, most of all in noise, echo and whole phrases. It is a download of {download} MB from Hugging Face, and then takes {kept} MB. Your speech is never sent anywhere.</source>
        <translation>Сөйлеу моделімен Дифон екі есе аз қателеседі, әсіресе шуда, жаңғырықта және тұтас тіркестерде. Hugging Face сайтынан {download} МБ жүктеледі, кейін ол {kept} МБ орын алады. Сөзіңіз ешқайда жіберілмейді.</translation>
    </message>
</context>
<context>
    <name>ModelSettings</name>
    <message>
        <source>Remove the model</source>
        <translation>Модельді жою</translation>
    </message>
    <message>
        <source>Download by name</source>
        <translation>Атауы бойынша жүктеу</translation>
    </message>
    <message>
        <source>Add from a folder…</source>
        <translation>Қалтадан қосу…</translation>
    </message>
    <message>
        <source>Model for sentences</source>
        <translation>Сөйлемдерге арналған модель</translation>
    </message>
    <message>
        <source>It hears what you say in one breath.</source>
        <translation>Ол бір деммен айтылғанды таниды.</translation>
    </message>
    <message>
        <source>Removing a model frees its space. Your recordings stay.</source>
        <translation>Модельді жойсаңыз, орын босайды. Жазбаларыңыз сақталады.</translation>
    </message>
    <message>
        <source>On this computer</source>
        <translation>Осы компьютерде</translation>
    </message>
    <message>
        <source>Add another Whisper, such as one trained for Kazakh.</source>
        <translation>Басқа Whisper қосуға болады, мысалы, қазақ тіліне үйретілгенін.</translation>
    </message>
    <message>
        <source>Name on Hugging Face</source>
        <translation>Hugging Face сайтындағы атауы</translation>
    </message>
    <message>
        <source>Use it for</source>
        <translation>Қай тілге</translation>
    </message>
    <message>
        <source>Voices in this language will prefer it.</source>
        <translation>Осы тілдегі дауыстар алдымен соны таңдайды.</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Барлық тілге</translation>
    </message>
    <message>
        <source>The best for my language</source>
        <translation>Тіліме ең жақсысы</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ешқайсысы</translation>
    </message>
    <message>
        <source>{name} (not installed)</source>
        <translation>{name} (орнатылмаған)</translation>
    </message>
    <message>
        <source>{size} MB</source>
        <translation>{size} МБ</translation>
    </message>
    <message>
        <source>incomplete or damaged</source>
        <translation>толық емес немесе бүлінген</translation>
    </message>
    <message>
        <source>The folder with the model’s files</source>
        <translation>Модель файлдары бар қалта</translation>
    </message>
</context>
<context>
    <name>NameDialog</name>
    <message>
        <source>“{name}” already exists. Replace it?</source>
        <translation>«{name}» бұрыннан бар. Ауыстырылсын ба?</translation>
    </message>
    <message>
        <source>Choose another name</source>
        <translation>Басқа атау таңдау</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ауыстыру</translation>
    </message>
    <message>
        <source>Name of the file</source>
        <translation>Файл атауы</translation>
    </message>
    <message>
        <source>Other &amp;folder…</source>
        <translation>Басқа &amp;қалта…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сақтау</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сақтау</translation>
    </message>
    <message>
        <source>The name needs a letter or a digit</source>
        <translation>Атауда әріп не цифр болуы керек</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Қалта</translation>
    </message>
    <message>
        <source>In the folder {folder}</source>
        <translation>Қалта: {folder}</translation>
    </message>
</context>
<context>
    <name>NewWordDialog</name>
    <message>
        <source>Word</source>
        <translation>Сөз</translation>
    </message>
    <message>
        <source>How it is said</source>
        <translation>Айтылуы</translation>
    </message>
    <message>
        <source>Only if not as it is written</source>
        <translation>Жазылуынан өзгеше болса ғана</translation>
    </message>
    <message>
        <source>Forms of the word</source>
        <translation>Сөз тұлғалары</translation>
    </message>
    <message>
        <source>What is this word? Its forms depend on that.</source>
        <translation>Бұл қандай сөз? Оның тұлғалары соған байланысты.</translation>
    </message>
    <message>
        <source>A surname</source>
        <translation>Тек</translation>
    </message>
    <message>
        <source>A first name</source>
        <translation>Есім</translation>
    </message>
    <message>
        <source>A place</source>
        <translation>Жер атауы</translation>
    </message>
    <message>
        <source>Another word</source>
        <translation>Басқа сөз</translation>
    </message>
    <message>
        <source>New word</source>
        <translation>Жаңа сөз</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Қосу</translation>
    </message>
    <message>
        <source>Choose the stress. To move it in one form only, select that form first.</source>
        <translation>Екпінді таңдаңыз. Оны бір тұлғада ғана өзгерту үшін алдымен сол тұлғаны белгілеңіз.</translation>
    </message>
    <message>
        <source>Type the word to add.</source>
        <translation>Қосылатын сөзді енгізіңіз.</translation>
    </message>
    <message>
        <source>Spell out how it is said, in the letters of your language.</source>
        <translation>Айтылуын өз тіліңіздің әріптерімен жазыңыз.</translation>
    </message>
</context>
<context>
    <name>Practice</name>
    <message>
        <source>Say “{sample}”, in one breath or word by word.</source>
        <translation>«{sample}» деңіз — бір деммен не сөзбе-сөз.</translation>
    </message>
    <message>
        <source>Now correct it: say “{select}”, then “{variant}”. Or say “{delete}”.</source>
        <translation>Енді түзетіңіз: «{select}», сосын «{variant}» деңіз. Немесе «{delete}» деңіз.</translation>
    </message>
    <message>
        <source>Anything can be taken back. Say “{undo}”.</source>
        <translation>Бәрін қайтаруға болады. «{undo}» деңіз.</translation>
    </message>
    <message>
        <source>End the sentence: say “{period}”.</source>
        <translation>Сөйлемді аяқтаңыз: «{period}» деңіз.</translation>
    </message>
    <message>
        <source>That is all it takes. “{show}” lists every command, and “{save}” keeps your text.</source>
        <translation>Бар болғаны осы. «{show}» барлық пәрменді көрсетеді, ал «{save}» мәтінді сақтайды.</translation>
    </message>
    <message>
        <source>Practice, {number} of {total}.</source>
        <translation>Жаттығу, {number}/{total}.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Өткізіп жіберу</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Microphone</source>
        <translation>Микрофон</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>Тану</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Жазу</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Сыртқы түрі</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Баптаулар</translation>
    </message>
    <message>
        <source>The system’s choice</source>
        <translation>Жүйенің таңдауы</translation>
    </message>
    <message>
        <source>All the time, once turned on</source>
        <translation>Қосылғаннан кейін үнемі</translation>
    </message>
    <message>
        <source>While the button or F2 is held</source>
        <translation>Батырма не F2 басулы тұрғанда</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Тыңдау</translation>
    </message>
    <message>
        <source>Key in any program</source>
        <translation>Кез келген бағдарламадағы перне</translation>
    </message>
    <message>
        <source>Quiet tones for listening, sleep and a missed word</source>
        <translation>Баяу белгілер: тыңдау, ұйқы, түсінбеу</translation>
    </message>
    <message>
        <source>Start with the computer, asleep but listening</source>
        <translation>Компьютермен бірге ұйқы режимінде іске қосу</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Ештеңе</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Әңгіме</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Қосымша</translation>
    </message>
    <message>
        <source>A headset that stays at one distance from the mouth works best.</source>
        <translation>Ең дұрысы — гарнитура: ол ауыздан әрдайым бір қашықтықта тұрады.</translation>
    </message>
    <message>
        <source>Holding a button keeps other people’s talk out of your text.</source>
        <translation>Батырманы басып тұрсаңыз, бөгде әңгіме мәтінге түспейді.</translation>
    </message>
    <message>
        <source>Turns the microphone on and off.</source>
        <translation>Микрофонды қосады және өшіреді.</translation>
    </message>
    <message>
        <source>The mouse’s middle button</source>
        <translation>Тінтуірдің ортаңғы батырмасы</translation>
    </message>
    <message>
        <source>The mouse’s back button</source>
        <translation>Тінтуірдің «артқа» батырмасы</translation>
    </message>
    <message>
        <source>The mouse’s forward button</source>
        <translation>Тінтуірдің «алға» батырмасы</translation>
    </message>
    <message>
        <source>Hold to talk in any program</source>
        <translation>Сөйлеу үшін басып тұру</translation>
    </message>
    <message>
        <source>Difon listens while it is down. A pedal can be set to send one of these keys.</source>
        <translation>Басылып тұрғанда Дифон тыңдайды. Педальді осы пернелердің біріне баптауға болады.</translation>
    </message>
    <message>
        <source>So that you need not watch the screen.</source>
        <translation>Экранға қарап отырмау үшін.</translation>
    </message>
    <message>
        <source>You can then begin the day by voice alone.</source>
        <translation>Сонда жұмысты тек дауыспен бастай аласыз.</translation>
    </message>
    <message>
        <source>Hear several words said in one breath</source>
        <translation>Бір деммен айтылған бірнеше сөзді тану</translation>
    </message>
    <message>
        <source>Turn it off if you stop inside words: each utterance is then one word.</source>
        <translation>Сөз ішінде кідірсеңіз, өшіріңіз: Дифон бір-бір сөзден күтеді.</translation>
    </message>
    <message>
        <source>Learned from my voice</source>
        <translation>Дауысыма қарай</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} с</translation>
    </message>
    <message>
        <source>Pause that ends a word</source>
        <translation>Сөзді аяқтайтын кідіріс</translation>
    </message>
    <message>
        <source>Lengthen it if your words are cut in two. A shorter one writes sooner.</source>
        <translation>Сөздер екіге бөлінсе, ұзартыңыз. Кідіріс қысқа болса, мәтін тезірек шығады.</translation>
    </message>
    <message>
        <source>Lowest: write whatever is heard</source>
        <translation>Ең төмен: естілгеннің бәрін жазу</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Төмен</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Қалыпты</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Жоғары</translation>
    </message>
    <message>
        <source>Highest: write only what is clear</source>
        <translation>Ең жоғары: анық естілгенді ғана жазу</translation>
    </message>
    <message>
        <source>Strictness</source>
        <translation>Қатаңдық</translation>
    </message>
    <message>
        <source>Raise it if noises become words. Lower it if you are often not understood.</source>
        <translation>Шу сөз болып жазылса, көтеріңіз. Сізді жиі түсінбесе, төмендетіңіз.</translation>
    </message>
    <message>
        <source>Fewer words are told apart more easily, but no others can be dictated.</source>
        <translation>Сөз аз болса, ажырату оңай, бірақ басқа сөздер жазылмайды.</translation>
    </message>
    <message>
        <source>Write numbers in digits</source>
        <translation>Сандарды цифрмен жазу</translation>
    </message>
    <message>
        <source>“Twenty-five” is written as 25.</source>
        <translation>«Жиырма бес» 25 болып жазылады.</translation>
    </message>
    <message>
        <source>Put in commas and full stops for me</source>
        <translation>Үтір мен нүктені өзі қойсын</translation>
    </message>
    <message>
        <source>You can still name any sign yourself.</source>
        <translation>Кез келген белгіні бұрынғыдай өзіңіз атай аласыз.</translation>
    </message>
    <message>
        <source>Otherwise {letters} is written, as in most print.</source>
        <translation>Әйтпесе баспадағыдай {letters} жазылады.</translation>
    </message>
    <message>
        <source>Listen for</source>
        <translation>Нені тыңдау</translation>
    </message>
    <message>
        <source>Keep to the phrasebook if free speech is often misheard, or others talk nearby.</source>
        <translation>Еркін сөз жиі қате естілсе немесе жаныңызда біреулер сөйлесіп жатса, тек тілашарды таңдаңыз.</translation>
    </message>
    <message>
        <source>The phrasebook first, and any speech</source>
        <translation>Тілашар және кез келген сөз</translation>
    </message>
    <message>
        <source>The phrasebook only</source>
        <translation>Тек тілашар</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Өшірулі</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Нұсқаларды аралау</translation>
    </message>
    <message>
        <source>How long each choice is lit. Space, Enter or a sound of your own takes the lit one.</source>
        <translation>Әр нұсқа қанша уақыт белгіленіп тұрады. Оны бос орын, енгізу пернесі немесе өз дыбысыңыз таңдайды.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>Таңдауымнан үйрену</translation>
    </message>
    <message>
        <source>The sound and the words of a saying that you choose are then stored among your takes.</source>
        <translation>Онда таңдалған сөйлемнің дыбысы мен сөздері жазбаларыңызда сақталады.</translation>
    </message>
    <message>
        <source>Start Difon in a conversation</source>
        <translation>Іске қосқанда әңгімені ашу</translation>
    </message>
    <message>
        <source>The editor is behind it.</source>
        <translation>Редактор оның артында қалады.</translation>
    </message>
    <message>
        <source>The page, the menus and the buttons grow together.</source>
        <translation>Мәтін, мәзір және батырмалар бірге үлкейеді.</translation>
    </message>
    <message>
        <source>Of all Difon’s windows. What you print stays black on white.</source>
        <translation>Дифонның барлық терезесі үшін. Басып шығарғанда ақ қағазға қара жазу қалады.</translation>
    </message>
    <message>
        <source>Of menus and messages. The language you dictate in belongs to the voice.</source>
        <translation>Мәзір мен хабарлар тілі. Диктовка тілі әр дауыста өзінікі.</translation>
    </message>
    <message>
        <source>Classic is the method published in 2013. Both learn from the same recordings.</source>
        <translation>Классикалық әдіс 2013 жылы жарияланған. Екеуі де сол бір жазбалардан үйренеді.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Стандартты</translation>
    </message>
    <message>
        <source>Classic (less accurate)</source>
        <translation>Классикалық (дәлдігі төмен)</translation>
    </message>
    <message>
        <source>Interphoneme processing</source>
        <translation>Фонемааралық өңдеу</translation>
    </message>
    <message>
        <source>The classic method then compares only the transitions between sounds.</source>
        <translation>Классикалық әдіс тек дыбыстар арасындағы ауысуларды салыстырады.</translation>
    </message>
    <message>
        <source>Teach with made-up words</source>
        <translation>Ойдан шығарылған сөздермен үйрету</translation>
    </message>
    <message>
        <source>As in the published method: between them they hold every pair of sounds.</source>
        <translation>Жарияланған әдістегідей: оларда дыбыстардың барлық жұбы бар.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Әдіс</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Модельдер</translation>
    </message>
    <message>
        <source>Write the letter {letters}</source>
        <translation>{letters} әрпін жазу</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Сөздер тізімі</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>Мәтіндік файлдар (*.txt)</translation>
    </message>
    <message>
        <source>All words</source>
        <translation>Барлық сөздер</translation>
    </message>
    <message>
        <source>The commonest 100,000</source>
        <translation>Ең жиі 100 000 сөз</translation>
    </message>
    <message>
        <source>The commonest 30,000</source>
        <translation>Ең жиі 30 000 сөз</translation>
    </message>
    <message>
        <source>Only the words in a file…</source>
        <translation>Тек файлдағы сөздер…</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>Сөздік</translation>
    </message>
    <message>
        <source>Size of text</source>
        <translation>Мәтін өлшемі</translation>
    </message>
    <message>
        <source>As in the system</source>
        <translation>Жүйедегідей</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Ашық</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Қараңғы</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Түстер</translation>
    </message>
    <message>
        <source>The language will change the next time Difon starts.</source>
        <translation>Тіл Дифон келесі рет ашылғанда өзгереді.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Тіл</translation>
    </message>
</context>
<context>
    <name>Problems</name>
    <message>
        <source>That did not work: {details}</source>
        <translation>Орындалмады: {details}</translation>
    </message>
    <message>
        <source>“{name}” is not there. It may have been moved or deleted.</source>
        <translation>«{name}» табылмады. Ол жылжытылған не жойылған болуы мүмкін.</translation>
    </message>
    <message>
        <source>“{name}” cannot be read. Check that you may open this file.</source>
        <translation>«{name}» оқылмайды. Бұл файлды ашуға рұқсатыңыз барын тексеріңіз.</translation>
    </message>
    <message>
        <source>“{name}” is too long. Split it into smaller files.</source>
        <translation>«{name}» тым ұзын. Оны шағын файлдарға бөліңіз.</translation>
    </message>
    <message>
        <source>“{name}” is not plain text. Save it as a .txt file first.</source>
        <translation>«{name}» қарапайым мәтін емес. Алдымен оны .txt файлы етіп сақтаңыз.</translation>
    </message>
    <message>
        <source>“{name}” has letters that cannot be read. Save it as UTF-8.</source>
        <translation>«{name}» ішінде оқылмайтын әріптер бар. Оны UTF-8 түрінде сақтаңыз.</translation>
    </message>
    <message>
        <source>“{name}” is damaged, has a password, or holds no text. Save it as a .txt file.</source>
        <translation>«{name}» бүлінген, құпиясөзбен қорғалған немесе ішінде мәтін жоқ. Оны .txt файлы етіп сақтаңыз.</translation>
    </message>
    <message>
        <source>Difon does not know how “{name}” is said. Spell out its sound.</source>
        <translation>Дифон «{name}» қалай айтылатынын білмейді. Айтылуын жазып беріңіз.</translation>
    </message>
    <message>
        <source>Difon has no word “{name}” of its own. Check the spelling.</source>
        <translation>Дифонның сөздігінде «{name}» сөзі жоқ. Жазылуын тексеріңіз.</translation>
    </message>
    <message>
        <source>“{name}” holds no sound. Record it again.</source>
        <translation>«{name}» ішінде дыбыс жоқ. Қайта жазыңыз.</translation>
    </message>
    <message>
        <source>“{name}” is damaged, or is not a recording.</source>
        <translation>«{name}» бүлінген немесе дыбыс жазбасы емес.</translation>
    </message>
    <message>
        <source>“{name}” was not learned: the recording does not hold such a word.</source>
        <translation>«{name}» үйренілмеді: жазбада ондай сөз жоқ.</translation>
    </message>
    <message>
        <source>No speech was heard. Check the microphone and try again.</source>
        <translation>Сөз естілмеді. Микрофонды тексеріп, қайталап көріңіз.</translation>
    </message>
    <message>
        <source>The voice “{name}” is damaged. Import a backup, or teach a new one.</source>
        <translation>«{name}» дауысы бүлінген. Қосалқы көшірмесін импорттаңыз не жаңасын үйретіңіз.</translation>
    </message>
    <message>
        <source>The voice “{name}” needs a newer Difon. Please update it.</source>
        <translation>«{name}» дауысына Дифонның жаңа нұсқасы керек. Оны жаңартыңыз.</translation>
    </message>
    <message>
        <source>There is no voice called “{name}”. Choose another.</source>
        <translation>«{name}» деген дауыс жоқ. Басқасын таңдаңыз.</translation>
    </message>
    <message>
        <source>There is already a voice called “{name}”. Choose another name.</source>
        <translation>«{name}» деген дауыс бұрыннан бар. Басқа атау таңдаңыз.</translation>
    </message>
    <message>
        <source>The disk is full, so this was not saved. Free some space.</source>
        <translation>Диск толы, сондықтан сақталмады. Орын босатыңыз.</translation>
    </message>
    <message>
        <source>Another program is using the voice “{name}”. Close it first.</source>
        <translation>«{name}» дауысын басқа бағдарлама пайдаланып жатыр. Алдымен оны жабыңыз.</translation>
    </message>
    <message>
        <source>You may not change “{name}”. Check the rights to its folder.</source>
        <translation>«{name}» өзгертуге рұқсатыңыз жоқ. Қалтасының құқықтарын тексеріңіз.</translation>
    </message>
    <message>
        <source>“{name}” is write-protected, or is another voice’s backup. Choose another name.</source>
        <translation>«{name}» жазудан қорғалған немесе басқа дауыстың көшірмесі. Басқа атау таңдаңыз.</translation>
    </message>
    <message>
        <source>The voice is deleted, but its folder “{name}” could not be removed.</source>
        <translation>Дауыс жойылды, бірақ оның «{name}» қалтасы жойылмады.</translation>
    </message>
    <message>
        <source>Read some words or sentences first.</source>
        <translation>Алдымен бірнеше сөз не сөйлем оқыңыз.</translation>
    </message>
    <message>
        <source>Hugging Face gives no public model “{name}”. Check the name, which has the form owner/name.</source>
        <translation>Hugging Face сайтында «{name}» деген ашық модель жоқ. Атауын тексеріңіз: ол иесі/атауы түрінде жазылады.</translation>
    </message>
    <message>
        <source>The download stopped. Check the connection; it will go on from here.</source>
        <translation>Жүктеу үзілді. Байланысты тексеріңіз: ол осы жерден жалғасады.</translation>
    </message>
    <message>
        <source>Another Difon is fetching the speech model. Wait for it.</source>
        <translation>Сөйлеу моделін басқа Дифон жүктеп жатыр. Күте тұрыңыз.</translation>
    </message>
    <message>
        <source>The speech model is damaged, so Difon works without it. Get it again.</source>
        <translation>Сөйлеу моделі бүлінген, сондықтан Дифон онсыз жұмыс істейді. Оны қайта жүктеңіз.</translation>
    </message>
    <message>
        <source>Nothing can be played. Plug in headphones or loudspeakers.</source>
        <translation>Дыбыс ойнатылмайды. Құлаққап не динамик жалғаңыз.</translation>
    </message>
    <message>
        <source>The phrasebook is full, or this saying is too long.</source>
        <translation>Тілашар толы немесе бұл сөйлем тым ұзын.</translation>
    </message>
    <message>
        <source>Difon cannot read “{name}”. Give a short word for it, without digits.</source>
        <translation>Дифон «{name}» дегенді оқи алмайды. Цифрсыз қысқа сөз беріңіз.</translation>
    </message>
    <message>
        <source>These words already stand for “{name}”. Choose others.</source>
        <translation>Бұл сөздер «{name}» дегенді білдіреді. Басқасын таңдаңыз.</translation>
    </message>
</context>
<context>
    <name>ReadingAloud</name>
    <message>
        <source>The system has no voice for this language. Add one in its speech settings; on Linux, install espeak-ng.</source>
        <translation>Жүйеде бұл тілге арналған дауыс жоқ. Оны сөйлеу баптауларында қосыңыз; Linux жүйесінде espeak-ng орнатыңыз.</translation>
    </message>
</context>
<context>
    <name>RecordingReader</name>
    <message>
        <source>Recordings ({patterns})</source>
        <translation>Жазбалар ({patterns})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Барлық файлдар (*)</translation>
    </message>
    <message>
        <source>Dictate from a recording</source>
        <translation>Жазбадан жазып алу</translation>
    </message>
    <message>
        <source>Writing down “{name}”…</source>
        <translation>«{name}» жазылып жатыр…</translation>
    </message>
    <message>
        <source>“{name}” waits until the microphone is off.</source>
        <translation>«{name}» микрофон өшірілгенше күтіп тұр.</translation>
    </message>
    <message>
        <source>Writing down “{name}”: {done}</source>
        <translation>«{name}» жазылып жатыр: {done}</translation>
    </message>
    <message>
        <source>Writing down “{name}”: {done} of {total}</source>
        <translation>«{name}» жазылып жатыр: {done} / {total}</translation>
    </message>
    <message>
        <source>Whose voice is in “{name}”? Difon should learn only from yours.</source>
        <translation>«{name}» жазбасында кімнің дауысы? Дифон тек сіздің дауысыңыздан үйренуі керек.</translation>
    </message>
    <message>
        <source>Someone else’s</source>
        <translation>Басқа адамдікі</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>Менікі</translation>
    </message>
    <message>
        <source>Whose voice?</source>
        <translation>Бұл кімнің дауысы?</translation>
    </message>
</context>
<context>
    <name>ReplaceDialog</name>
    <message>
        <source>&amp;Whole words only</source>
        <translation>Тек &amp;тұтас сөздер</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Табу</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Немен ауыстыру</translation>
    </message>
    <message>
        <source>Find and replace</source>
        <translation>Табу және ауыстыру</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>Ке&amp;лесісін табу</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ауыстыру</translation>
    </message>
    <message>
        <source>Replace &amp;all</source>
        <translation>&amp;Бәрін ауыстыру</translation>
    </message>
    <message>
        <source>Replaced: {count}</source>
        <translation>Ауыстырылды: {count}</translation>
    </message>
    <message>
        <source>Found: {count}</source>
        <translation>Табылды: {count}</translation>
    </message>
</context>
<context>
    <name>Tabs</name>
    <message>
        <source>Sections</source>
        <translation>Бөлімдер</translation>
    </message>
</context>
<context>
    <name>TextView</name>
    <message>
        <source>Text</source>
        <translation>Мәтін</translation>
    </message>
    <message>
        <source>Dictate or type here. Click a dictated word to correct it.</source>
        <translation>Осында айтып жаздырыңыз не теріңіз. Түзету үшін жазылған сөзді шертіңіз.</translation>
    </message>
</context>
<context>
    <name>WordList</name>
    <message>
        <source>Alternatives</source>
        <translation>Нұсқалар</translation>
    </message>
</context>
<context>
    <name>WordPanel</name>
    <message>
        <source>Type the right word</source>
        <translation>Дұрыс сөзді теріңіз</translation>
    </message>
    <message>
        <source>To choose: “{command}”</source>
        <translation>Таңдау үшін: «{command}»</translation>
    </message>
    <message>
        <source>Not understood: was it one of these?</source>
        <translation>Түсініксіз. Мыналардың бірі ме?</translation>
    </message>
</context>
<context>
    <name>WordStrip</name>
    <message>
        <source>Waveform of the last word</source>
        <translation>Соңғы сөздің толқыны</translation>
    </message>
</context>
</TS>
