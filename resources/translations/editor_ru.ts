<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>ActionRegistry</name>
    <message>
        <source>Say “{phrase}”</source>
        <translation>Скажите «{phrase}»</translation>
    </message>
</context>
<context>
    <name>CommandsPanel</name>
    <message>
        <source>Find a command</source>
        <translation>Найти команду</translation>
    </message>
    <message>
        <source>Spoken commands</source>
        <translation>Голосовые команды</translation>
    </message>
    <message>
        <source>No command has these words.</source>
        <translation>Команд с такими словами нет.</translation>
    </message>
</context>
<context>
    <name>Conversing</name>
    <message>
        <source>A conversation needs the standard method. Choose it in the settings.</source>
        <translation>Для разговора нужен стандартный метод. Выберите его в настройках.</translation>
    </message>
    <message>
        <source>Press your switch to go back to the conversation.</source>
        <translation>Чтобы вернуться к разговору, нажмите свою кнопку.</translation>
    </message>
</context>
<context>
    <name>Corrections</name>
    <message>
        <source>Forms added to the vocabulary: {count}</source>
        <translation>Добавлено форм в словарь: {count}</translation>
    </message>
</context>
<context>
    <name>DictationLoop</name>
    <message>
        <source>“{word}” was learned, but you seem to have said another word. If so, say “{undo}”.</source>
        <translation>Слово «{word}» выучено, но, кажется, вы сказали другое. Если так, скажите «{undo}».</translation>
    </message>
</context>
<context>
    <name>Display</name>
    <message>
        <source>Voice: {name}</source>
        <translation>Голос: {name}</translation>
    </message>
    <message>
        <source>By voice: “{numbers}”</source>
        <translation>Голосом: «{numbers}»</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Да</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Нет</translation>
    </message>
    <message>
        <source>Difon does not know your voice yet. Reading 20 words will spare you mistakes.</source>
        <translation>Дифон ещё не знает вашего голоса. Прочитайте 20 слов, и ошибок станет меньше.</translation>
    </message>
    <message>
        <source>Voices…</source>
        <translation>Голоса…</translation>
    </message>
    <message>
        <source>To dictate, first teach Difon your voice. It takes a few minutes.</source>
        <translation>Чтобы диктовать, научите Дифон своему голосу. Это займёт несколько минут.</translation>
    </message>
    <message>
        <source>Begin…</source>
        <translation>Начать…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Настройки…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
</context>
<context>
    <name>EditorLayout</name>
    <message>
        <source>The sound of the word at the cursor is drawn here.</source>
        <translation>Здесь рисуется звук слова, у которого стоит курсор.</translation>
    </message>
    <message>
        <source>Add it… (Ctrl+D)</source>
        <translation>Добавить… (Ctrl+D)</translation>
    </message>
    <message>
        <source>“{word}” is not in the vocabulary.</source>
        <translation>Слова «{word}» нет в словаре.</translation>
    </message>
</context>
<context>
    <name>Exporter</name>
    <message>
        <source>Pages and copies…</source>
        <translation>Страницы и копии…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Сохранить в PDF…</translation>
    </message>
    <message>
        <source>Which printer?</source>
        <translation>На каком принтере?</translation>
    </message>
    <message>
        <source>No printer was found.</source>
        <translation>Принтер не найден.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Печать</translation>
    </message>
    <message>
        <source>The printer did not take the text. Check that it is on.</source>
        <translation>Принтер не принял текст. Проверьте, включён ли он.</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Отправлено на принтер.</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Сохранено: {path}</translation>
    </message>
</context>
<context>
    <name>FileBrowser</name>
    <message>
        <source>Folders and files</source>
        <translation>Папки и файлы</translation>
    </message>
    <message>
        <source>Part of a name, or a whole path</source>
        <translation>Часть имени или весь путь</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Kind of file</source>
        <translation>Тип файла</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Наверх</translation>
    </message>
    <message>
        <source>&amp;Documents</source>
        <translation>&amp;Документы</translation>
    </message>
    <message>
        <source>&amp;Home</source>
        <translation>До&amp;машняя папка</translation>
    </message>
    <message>
        <source>&amp;New folder</source>
        <translation>Новая &amp;папка</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Открыть</translation>
    </message>
    <message>
        <source>&amp;Choose this folder</source>
        <translation>&amp;Выбрать эту папку</translation>
    </message>
    <message>
        <source>First give the new folder’s name in the field below.</source>
        <translation>Сначала укажите имя новой папки в поле внизу.</translation>
    </message>
    <message>
        <source>The folder cannot be made ({cause}).</source>
        <translation>Не удаётся создать папку ({cause}).</translation>
    </message>
    <message>
        <source>“{name}” cannot be opened.</source>
        <translation>Не удаётся открыть «{name}».</translation>
    </message>
    <message>
        <source>There is nothing here to open.</source>
        <translation>Здесь нечего открыть.</translation>
    </message>
    <message>
        <source>There are no folders here.</source>
        <translation>Здесь нет папок.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Untitled</source>
        <translation>Без имени</translation>
    </message>
    <message>
        <source>Open a file first.</source>
        <translation>Сначала откройте файл.</translation>
    </message>
    <message>
        <source>Which encoding is “{name}” in?</source>
        <translation>В какой кодировке файл «{name}»?</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Texts and documents</source>
        <translation>Тексты и документы</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыть</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Недавние файлы</translation>
    </message>
    <message>
        <source>Which file shall I open?</source>
        <translation>Какой файл открыть?</translation>
    </message>
    <message>
        <source>There are no recent files yet.</source>
        <translation>Недавних файлов пока нет.</translation>
    </message>
    <message>
        <source>Another program has changed “{name}”. Replace it with this text?</source>
        <translation>Файл «{name}» изменён другой программой. Заменить его этим текстом?</translation>
    </message>
    <message>
        <source>“{name}” already exists. Replace it?</source>
        <translation>Файл «{name}» уже есть. Заменить его?</translation>
    </message>
    <message>
        <source>“{name}” is the original document, and stays as it is. Choose another name.</source>
        <translation>«{name}» — исходный документ, он останется как есть. Выберите другое имя.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Don’t save</source>
        <translation>Не сохранять</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>Сохранить изменения в тексте «{name}»?</translation>
    </message>
    <message>
        <source>Unsaved text</source>
        <translation>Текст не сохранён</translation>
    </message>
    <message>
        <source>The safety copy of your text cannot be written ({cause}). Save often.</source>
        <translation>Не удаётся записать запасную копию текста ({cause}). Сохраняйте его почаще.</translation>
    </message>
    <message>
        <source>Choose another name</source>
        <translation>Другое имя</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>“{name}” was not saved ({cause}). Your text is still here: save it elsewhere.</source>
        <translation>Файл «{name}» не сохранён ({cause}). Текст цел: сохраните его в другом месте.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find in the text</source>
        <translation>Найти в тексте</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Дальше</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Не найдено</translation>
    </message>
    <message>
        <source>{number} of {total}</source>
        <translation>{number} из {total}</translation>
    </message>
</context>
<context>
    <name>GridOverlay</name>
    <message>
        <source>Mouse grid</source>
        <translation>Сетка мыши</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Write</source>
        <translation>Пишите</translation>
    </message>
    <message>
        <source>Turn the microphone on and speak. Say the signs too: “{comma}”, “{period}”.</source>
        <translation>Включите микрофон и говорите. Называйте и знаки: «{comma}», «{period}».</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Исправляйте</translation>
    </message>
    <message>
        <source>“{select}” lists what else a word could be, “{variant}” takes the second, and Difon learns. “{delete}” and “{undo}” take things back. “{spell}” spells a word.</source>
        <translation>«{select}» показывает варианты слова, «{variant}» берёт второй, и Дифон на этом учится. «{delete}» и «{undo}» убирают лишнее. «{spell}» — ввод слова по буквам.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Сохраняйте</translation>
    </message>
    <message>
        <source>“{save}” saves the text. The File menu prints it, or exports it as PDF or for Word.</source>
        <translation>«{save}» сохраняет текст. В меню «Файл» его можно напечатать или сохранить в PDF и для Word.</translation>
    </message>
    <message>
        <source>Press any button</source>
        <translation>Нажимайте любые кнопки</translation>
    </message>
    <message>
        <source>“{menu}” and “{numbers}” put a number on everything. Say the number.</source>
        <translation>«{menu}» и «{numbers}» ставят номера на всём, что можно нажать. Назовите номер.</translation>
    </message>
    <message>
        <source>Use other programs</source>
        <translation>Работайте в других программах</translation>
    </message>
    <message>
        <source>“{elsewhere}” writes where the cursor is. “{grid}” moves the mouse.</source>
        <translation>«{elsewhere}» пишет туда, где стоит курсор. «{grid}» управляет мышью.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Отдыхайте</translation>
    </message>
    <message>
        <source>After “{sleep}” nothing is written until “{wake}”. “{show}” lists every command.</source>
        <translation>После «{sleep}» ничего не пишется до слов «{wake}». «{show}» показывает все команды.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Первые шаги</translation>
    </message>
    <message>
        <source>Difon {version}

Dictation that learns your voice. Nothing you say leaves this computer.</source>
        <translation>Дифон {version}

Диктовка, которая учится вашему голосу. Всё сказанное остаётся на этом компьютере.</translation>
    </message>
    <message>
        <source>About Difon</source>
        <translation>О программе</translation>
    </message>
</context>
<context>
    <name>LanguageButton</name>
    <message>
        <source>Language: {name}</source>
        <translation>Язык: {name}</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>Add {language}</source>
        <translation>Добавить язык: {language}</translation>
    </message>
    <message>
        <source>You have no voice in another language yet. A new one starts from this one.</source>
        <translation>Голоса на другом языке у вас пока нет. Новый будет основан на этом.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Не сейчас</translation>
    </message>
    <message>
        <source>Are “{first}” and “{second}” both your voice? Then each helps the other.</source>
        <translation>«{first}» и «{second}» — оба ваши голоса? Тогда они помогут друг другу.</translation>
    </message>
    <message>
        <source>Yes, both are mine</source>
        <translation>Да, оба мои</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Нет</translation>
    </message>
</context>
<context>
    <name>LevelBar</name>
    <message>
        <source>Microphone level</source>
        <translation>Уровень микрофона</translation>
    </message>
</context>
<context>
    <name>Listener</name>
    <message>
        <source>The sound library PortAudio is missing, so no microphone can be used. Install it (on Debian or Ubuntu: libportaudio2) and start Difon again. Files still work.</source>
        <translation>Нет звуковой библиотеки PortAudio, поэтому микрофон недоступен. Установите её (в Debian и Ubuntu — libportaudio2) и запустите Дифон снова. С файлами работать можно.</translation>
    </message>
    <message>
        <source>The system’s sound service does not answer. Difon keeps trying; if this lasts, restart the computer.</source>
        <translation>Звуковая служба системы не отвечает. Дифон пробует снова; если это надолго, перезагрузите компьютер.</translation>
    </message>
    <message>
        <source>The microphone was not found. Plug it in, or choose another in the settings.</source>
        <translation>Микрофон не найден. Подключите его или выберите другой в настройках.</translation>
    </message>
    <message>
        <source>The microphone cannot be opened. Check that it is plugged in, that no other program holds it, and that the privacy settings let Difon use it.</source>
        <translation>Микрофон не включается. Проверьте, что он подключён, не занят другой программой и разрешён в настройках конфиденциальности.</translation>
    </message>
    <message>
        <source>The microphone was unplugged. Nothing is lost: plug it in again and go on.</source>
        <translation>Микрофон отключился. Ничего не потеряно: подключите его и продолжайте.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>The text that you had not saved last time is back.</source>
        <translation>Восстановлен текст, не сохранённый в прошлый раз.</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Разговор</translation>
    </message>
    <message>
        <source>The whole text is copied.</source>
        <translation>Весь текст скопирован.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Сохранить как…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Сохранено: {path}</translation>
    </message>
    <message>
        <source>It is in UTF-8 now; the original is kept as “{name}”.</source>
        <translation>Теперь он в UTF-8; исходный файл сохранён как «{name}».</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Остановить</translation>
    </message>
    <message>
        <source>Play it (Shift+F4)</source>
        <translation>Прослушать (Shift+F4)</translation>
    </message>
    <message>
        <source>Words heard in the recording: {count}</source>
        <translation>Услышано слов в записи: {count}</translation>
    </message>
    <message>
        <source>Playing the recording. Click a word to correct it.</source>
        <translation>Звучит запись. Щёлкните слово, чтобы исправить его.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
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
        <translation>Страница</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Руководство</translation>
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
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Dictation</source>
        <translation>Ди&amp;ктовка</translation>
    </message>
    <message>
        <source>&amp;Word</source>
        <translation>&amp;Слово</translation>
    </message>
    <message>
        <source>V&amp;oice</source>
        <translation>&amp;Голос</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>Созд&amp;ать</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Reopen with &amp;encoding…</source>
        <translation>Открыть в другой код&amp;ировке…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>Export as P&amp;DF…</source>
        <translation>&amp;Экспорт в PDF…</translation>
    </message>
    <message>
        <source>Export for &amp;Word…</source>
        <translation>Экспорт дл&amp;я Word…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Печать…</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>&amp;Настройки…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выйти</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Вернуть</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Вы&amp;резать</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>В&amp;ставить</translation>
    </message>
    <message>
        <source>&amp;Select all</source>
        <translation>В&amp;ыделить всё</translation>
    </message>
    <message>
        <source>Copy &amp;all</source>
        <translation>Ко&amp;пировать всё</translation>
    </message>
    <message>
        <source>Paste all into the ot&amp;her program</source>
        <translation>Вставить всё в &amp;другую программу</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Найти…</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>Найти &amp;дальше</translation>
    </message>
    <message>
        <source>Find pre&amp;vious</source>
        <translation>Найти ран&amp;ьше</translation>
    </message>
    <message>
        <source>Clos&amp;e the search</source>
        <translation>Закрыть поиск</translation>
    </message>
    <message>
        <source>Find and rep&amp;lace…</source>
        <translation>Поиск и &amp;замена…</translation>
    </message>
    <message>
        <source>&amp;Microphone on or off</source>
        <translation>Включить или выключить &amp;микрофон</translation>
    </message>
    <message>
        <source>S&amp;leep or wake</source>
        <translation>&amp;Усыпить или разбудить</translation>
    </message>
    <message>
        <source>&amp;Spell</source>
        <translation>По &amp;буквам</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>&amp;Числа</translation>
    </message>
    <message>
        <source>&amp;Conversation</source>
        <translation>Раз&amp;говор</translation>
    </message>
    <message>
        <source>Read &amp;aloud</source>
        <translation>Прочитать вслу&amp;х</translation>
    </message>
    <message>
        <source>S&amp;top reading</source>
        <translation>&amp;Остановить чтение</translation>
    </message>
    <message>
        <source>Play the recording from &amp;here</source>
        <translation>Прослушать запись отсю&amp;да</translation>
    </message>
    <message>
        <source>&amp;Progress…</source>
        <translation>&amp;Успехи…</translation>
    </message>
    <message>
        <source>&amp;My own words…</source>
        <translation>&amp;Мои слова…</translation>
    </message>
    <message>
        <source>&amp;Switch language</source>
        <translation>Переключить &amp;язык</translation>
    </message>
    <message>
        <source>&amp;Usual size</source>
        <translation>&amp;Обычный размер</translation>
    </message>
    <message>
        <source>&amp;Waveform under the page</source>
        <translation>&amp;Волна под текстом</translation>
    </message>
    <message>
        <source>Put &amp;numbers on the buttons</source>
        <translation>Показать &amp;номера кнопок</translation>
    </message>
    <message>
        <source>&amp;First steps</source>
        <translation>&amp;Первые шаги</translation>
    </message>
    <message>
        <source>&amp;Practice</source>
        <translation>&amp;Упражнение</translation>
    </message>
    <message>
        <source>What to sa&amp;y</source>
        <translation>Что &amp;сказать</translation>
    </message>
    <message>
        <source>&amp;Manual…</source>
        <translation>&amp;Руководство…</translation>
    </message>
    <message>
        <source>&amp;Troubleshooting…</source>
        <translation>&amp;Если что-то не так…</translation>
    </message>
    <message>
        <source>Sleep</source>
        <translation>Сон</translation>
    </message>
    <message>
        <source>Other programs</source>
        <translation>В другие окна</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыть</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Копировать всё</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Волна</translation>
    </message>
    <message>
        <source>What to say</source>
        <translation>Что сказать</translation>
    </message>
    <message>
        <source>It’s right</source>
        <translation>Верно</translation>
    </message>
    <message>
        <source>Hear</source>
        <translation>Слушать</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ещё</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>Формы</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Ввести</translation>
    </message>
    <message>
        <source>From a &amp;recording…</source>
        <translation>Из &amp;звукозаписи…</translation>
    </message>
    <message>
        <source>Into other &amp;programs too</source>
        <translation>Писать и в другие &amp;программы</translation>
    </message>
    <message>
        <source>&amp;Hear the word</source>
        <translation>&amp;Прослушать слово</translation>
    </message>
    <message>
        <source>It is &amp;right</source>
        <translation>Слово &amp;верное</translation>
    </message>
    <message>
        <source>Pick an &amp;alternative</source>
        <translation>В&amp;ыбрать вариант</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Сп&amp;равка</translation>
    </message>
    <message>
        <source>&amp;Recent files…</source>
        <translation>&amp;Недавние файлы…</translation>
    </message>
    <message>
        <source>&amp;More alternatives</source>
        <translation>&amp;Ещё варианты</translation>
    </message>
    <message>
        <source>Other &amp;forms</source>
        <translation>Другие &amp;формы</translation>
    </message>
    <message>
        <source>&amp;Type the right word</source>
        <translation>&amp;Набрать верное слово</translation>
    </message>
    <message>
        <source>&amp;Next doubtful word</source>
        <translation>Следующее &amp;сомнительное</translation>
    </message>
    <message>
        <source>Add to the &amp;vocabulary…</source>
        <translation>&amp;Добавить в словарь…</translation>
    </message>
    <message>
        <source>&amp;Teach Difon your voice…</source>
        <translation>&amp;Научить Дифон голосу…</translation>
    </message>
    <message>
        <source>&amp;Voices and words…</source>
        <translation>&amp;Голоса и слова…</translation>
    </message>
    <message>
        <source>&amp;Look at the sound…</source>
        <translation>&amp;Рассмотреть звук…</translation>
    </message>
    <message>
        <source>&amp;Larger text</source>
        <translation>&amp;Крупнее</translation>
    </message>
    <message>
        <source>&amp;Smaller text</source>
        <translation>&amp;Мельче</translation>
    </message>
    <message>
        <source>Find a &amp;command…</source>
        <translation>&amp;Найти команду…</translation>
    </message>
    <message>
        <source>&amp;About Difon</source>
        <translation>&amp;О программе</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Answer</source>
        <translation>Ответ</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>По буквам</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Числа</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Вопрос</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Выбор</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Мышь</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Чтение</translation>
    </message>
    <message>
        <source>Waiting for a microphone.</source>
        <translation>Жду, когда подключат микрофон.</translation>
    </message>
    <message>
        <source>Dictate, then say “{done}”. For the buttons, say “{numbers}”.</source>
        <translation>Продиктуйте и скажите «{done}». Для кнопок: «{numbers}».</translation>
    </message>
    <message>
        <source>Say a number, or “{cancel}”. “{scroll}” shows more.</source>
        <translation>Назовите номер или скажите «{cancel}». «{scroll}» листает.</translation>
    </message>
    <message>
        <source>Name any modifiers, then the key, or say “{cancel}”.</source>
        <translation>Назовите клавишу (контрол, альт, шифт — перед ней) или скажите «{cancel}».</translation>
    </message>
    <message>
        <source>Say a cell’s number, then “{click}”, “{grab}”, “{drop}” or “{cancel}”.</source>
        <translation>Назовите номер клетки, затем «{click}», «{grab}», «{drop}» или «{cancel}».</translation>
    </message>
    <message>
        <source>Say “{stop}” to stop.</source>
        <translation>Чтобы прервать, скажите «{stop}».</translation>
    </message>
    <message>
        <source>“{show}” turns the page, “{search}” searches, “{hide}” closes the list.</source>
        <translation>«{show}» листает, «{search}» ищет, «{hide}» закрывает список.</translation>
    </message>
    <message>
        <source>Say a word, then pause.</source>
        <translation>Скажите слово и сделайте паузу.</translation>
    </message>
    <message>
        <source>Hold the microphone button or F2 while you speak.</source>
        <translation>Пока говорите, удерживайте кнопку микрофона или F2.</translation>
    </message>
    <message>
        <source>Press the microphone button or F2 to dictate.</source>
        <translation>Чтобы диктовать, нажмите кнопку микрофона или F2.</translation>
    </message>
    <message>
        <source>Say a word or a phrase, then pause.</source>
        <translation>Скажите слово или фразу и сделайте паузу.</translation>
    </message>
    <message>
        <source>Nothing is written until you say “{wake}”.</source>
        <translation>Ничего не пишу, пока не скажете «{wake}».</translation>
    </message>
    <message>
        <source>Name the letters, then say “{done}”.</source>
        <translation>Назовите буквы и скажите «{done}».</translation>
    </message>
    <message>
        <source>Say the number, then “{done}”.</source>
        <translation>Назовите число и скажите «{done}».</translation>
    </message>
    <message>
        <source>Say “{yes}” or “{no}”.</source>
        <translation>Скажите «{yes}» или «{no}».</translation>
    </message>
    <message>
        <source>Say a number, or “{cancel}”.</source>
        <translation>Назовите номер или скажите «{cancel}».</translation>
    </message>
    <message>
        <source>The microphone is too loud and distorts. Turn it down, or move it further away.</source>
        <translation>Микрофон слишком громкий и искажает звук. Убавьте его или отодвиньте.</translation>
    </message>
    <message>
        <source>The microphone sounds different from the one that Difon learned with. Difon is adjusting to it; reading a few more words will help.</source>
        <translation>Микрофон звучит не так, как тот, с которым учился Дифон. Дифон подстраивается; поможет, если прочитать ещё несколько слов.</translation>
    </message>
    <message>
        <source>“{subject}”: at which number?</source>
        <translation>«{subject}»: под каким номером?</translation>
    </message>
    <message>
        <source>Learn the word “{subject}”?</source>
        <translation>Выучить слово «{subject}»?</translation>
    </message>
    <message>
        <source>Did you say “{subject}”?</source>
        <translation>Вы сказали «{subject}»?</translation>
    </message>
    <message>
        <source>Command: “{subject}”</source>
        <translation>Команда: «{subject}»</translation>
    </message>
    <message>
        <source>Not understood. Please say it again.</source>
        <translation>Непонятно. Повторите, пожалуйста.</translation>
    </message>
    <message>
        <source>“{subject}”: there is nothing to do that to.</source>
        <translation>«{subject}»: не к чему применить.</translation>
    </message>
    <message>
        <source>“{subject}” is not in the text.</source>
        <translation>Слова «{subject}» в тексте нет.</translation>
    </message>
    <message>
        <source>“{subject}” does not work here.</source>
        <translation>«{subject}» здесь не действует.</translation>
    </message>
    <message>
        <source>“{subject}” changed nothing: formatting works only in Word and LibreOffice Writer.</source>
        <translation>«{subject}» ничего не изменило: оформление работает только в Word и LibreOffice Writer.</translation>
    </message>
    <message>
        <source>“{subject}”: now say the word.</source>
        <translation>«{subject}»: теперь скажите слово.</translation>
    </message>
    <message>
        <source>“{subject}” was dropped, because the text had changed.</source>
        <translation>«{subject}» пропущено: текст успел измениться.</translation>
    </message>
    <message>
        <source>That sounded like several words. Pause after each one.</source>
        <translation>Похоже на несколько слов. Делайте паузу после каждого.</translation>
    </message>
    <message>
        <source>Check the number {subject}: a word of it may be wrong or missing.</source>
        <translation>Проверьте число {subject}: в нём может быть неверное или пропущенное слово.</translation>
    </message>
    <message>
        <source>Removed “{subject}”.</source>
        <translation>Удалено: «{subject}».</translation>
    </message>
    <message>
        <source>Learned how you say “{subject}”.</source>
        <translation>Запомнено, как вы говорите «{subject}».</translation>
    </message>
    <message>
        <source>Forgot this recording of “{subject}”.</source>
        <translation>Эта запись слова «{subject}» забыта.</translation>
    </message>
    <message>
        <source>Loading the vocabulary…</source>
        <translation>Загружаю словарь…</translation>
    </message>
    <message>
        <source>Learning your voice…</source>
        <translation>Изучаю ваш голос…</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Готовлюсь…</translation>
    </message>
</context>
<context>
    <name>MicrophoneButton</name>
    <message>
        <source>Microphone off</source>
        <translation>Выключен</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Слушаю</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Сплю</translation>
    </message>
    <message>
        <source>No microphone</source>
        <translation>Нет микрофона</translation>
    </message>
</context>
<context>
    <name>ModelComparison</name>
    <message>
        <source>Compare them on my takes</source>
        <translation>Сравнить их на моих записях</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Остановить сравнение</translation>
    </message>
    <message>
        <source>Use the best</source>
        <translation>Выбрать лучшую</translation>
    </message>
    <message>
        <source>Each model is listening to your latest takes. This can take a few minutes.</source>
        <translation>Каждая модель слушает ваши последние записи. Это может занять несколько минут.</translation>
    </message>
    <message>
        <source>{name}: {errors} of {words} words wrong, with no help from your voice</source>
        <translation>{name}: неверных слов {errors} из {words}, без помощи вашего голоса</translation>
    </message>
    <message>
        <source>{name} understands you best.</source>
        <translation>Лучше всех вас понимает {name}.</translation>
    </message>
    <message>
        <source>None is clearly the best. Reading some sentences may settle it.</source>
        <translation>Явно лучшей нет. Прочитайте несколько предложений: это может решить дело.</translation>
    </message>
</context>
<context>
    <name>ModelFetcher</name>
    <message>
        <source>The speech model could not be prepared. Close other programs and try again.</source>
        <translation>Не удалось подготовить речевую модель. Закройте другие программы и попробуйте снова.</translation>
    </message>
</context>
<context>
    <name>ModelOffer</name>
    <message>
        <source>Download</source>
        <translation>Скачать</translation>
    </message>
    <message>
        <source>Download the model</source>
        <translation>Скачать модель</translation>
    </message>
    <message>
        <source>I have its files…</source>
        <translation>У меня есть её файлы…</translation>
    </message>
    <message>
        <source>Only the first</source>
        <translation>Только первую</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Нет, спасибо</translation>
    </message>
    <message>
        <source>Stop the download</source>
        <translation>Остановить загрузку</translation>
    </message>
    <message>
        <source>Download both</source>
        <translation>Скачать обе</translation>
    </message>
    <message>
        <source>This computer can also run a larger model, which makes mistakes in Russian sentences about {gain} times rarer still. It is a download of {download} MB, and then takes {kept} MB.</source>
        <translation>Этому компьютеру по силам и большая модель: с ней ошибок в русских предложениях ещё примерно в {gain} раза меньше. Нужно скачать {download} МБ; потом она займёт {kept} МБ.</translation>
    </message>
    <message>
        <source>This computer has too little speed or memory for the larger one.</source>
        <translation>Для большой модели этому компьютеру не хватает скорости или памяти.</translation>
    </message>
    <message>
        <source>Downloading {name}: {done} of {total} MB. You can go on meanwhile.</source>
        <translation>Загрузка {name}: {done} из {total} МБ. Пока можно продолжать.</translation>
    </message>
    <message>
        <source>Preparing {name}, which can take a few minutes. You can go on meanwhile.</source>
        <translation>Подготовка {name} может занять несколько минут. Пока можно продолжать.</translation>
    </message>
    <message>
        <source>The folder with the files of {name}</source>
        <translation>Папка с файлами {name}</translation>
    </message>
    <message>
        <source>The speech model is installed. Your voice moves over to it by itself.</source>
        <translation>Речевая модель установлена. Ваш голос перейдёт на неё сам.</translation>
    </message>
    <message>
        <source>A speech model halves Difon’s mistakes, most of all in noise, echo and whole phrases. It is a download of {download} MB from Hugging Face, and then takes {kept} MB. Your speech is never sent anywhere.</source>
        <translation>С речевой моделью Дифон ошибается вдвое реже, особенно при шуме, эхе и в целых фразах. Нужно скачать {download} МБ с Hugging Face; потом она займёт {kept} МБ. Ваша речь никуда не отправляется.</translation>
    </message>
</context>
<context>
    <name>ModelSettings</name>
    <message>
        <source>Remove the model</source>
        <translation>Удалить модель</translation>
    </message>
    <message>
        <source>Download by name</source>
        <translation>Скачать по имени</translation>
    </message>
    <message>
        <source>Add from a folder…</source>
        <translation>Добавить из папки…</translation>
    </message>
    <message>
        <source>Model for sentences</source>
        <translation>Модель для предложений</translation>
    </message>
    <message>
        <source>It hears what you say in one breath.</source>
        <translation>Она распознаёт сказанное слитно.</translation>
    </message>
    <message>
        <source>Removing a model frees its space. Your recordings stay.</source>
        <translation>Удаление модели освобождает место. Ваши записи остаются.</translation>
    </message>
    <message>
        <source>On this computer</source>
        <translation>На этом компьютере</translation>
    </message>
    <message>
        <source>Add another Whisper, such as one trained for Kazakh.</source>
        <translation>Можно добавить другой Whisper, например обученный казахскому.</translation>
    </message>
    <message>
        <source>Name on Hugging Face</source>
        <translation>Имя на Hugging Face</translation>
    </message>
    <message>
        <source>Use it for</source>
        <translation>Для какого языка</translation>
    </message>
    <message>
        <source>Voices in this language will prefer it.</source>
        <translation>Голоса на этом языке будут выбирать её первой.</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Для всех языков</translation>
    </message>
    <message>
        <source>The best for my language</source>
        <translation>Лучшая для моего языка</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Никакая</translation>
    </message>
    <message>
        <source>{name} (not installed)</source>
        <translation>{name} (не установлена)</translation>
    </message>
    <message>
        <source>{size} MB</source>
        <translation>{size} МБ</translation>
    </message>
    <message>
        <source>incomplete or damaged</source>
        <translation>не докачана или повреждена</translation>
    </message>
    <message>
        <source>The folder with the model’s files</source>
        <translation>Папка с файлами модели</translation>
    </message>
</context>
<context>
    <name>NameDialog</name>
    <message>
        <source>“{name}” already exists. Replace it?</source>
        <translation>Файл «{name}» уже есть. Заменить его?</translation>
    </message>
    <message>
        <source>Choose another name</source>
        <translation>Другое имя</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>Name of the file</source>
        <translation>Имя файла</translation>
    </message>
    <message>
        <source>Other &amp;folder…</source>
        <translation>Другая &amp;папка…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>The name needs a letter or a digit</source>
        <translation>В имени нужна буква или цифра</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>In the folder {folder}</source>
        <translation>В папке {folder}</translation>
    </message>
</context>
<context>
    <name>NewWordDialog</name>
    <message>
        <source>Word</source>
        <translation>Слово</translation>
    </message>
    <message>
        <source>How it is said</source>
        <translation>Как произносится</translation>
    </message>
    <message>
        <source>Only if not as it is written</source>
        <translation>Только если не так, как пишется</translation>
    </message>
    <message>
        <source>Forms of the word</source>
        <translation>Формы слова</translation>
    </message>
    <message>
        <source>What is this word? Its forms depend on that.</source>
        <translation>Что это за слово? От этого зависят его формы.</translation>
    </message>
    <message>
        <source>A surname</source>
        <translation>Фамилия</translation>
    </message>
    <message>
        <source>A first name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>A place</source>
        <translation>Название места</translation>
    </message>
    <message>
        <source>Another word</source>
        <translation>Другое слово</translation>
    </message>
    <message>
        <source>New word</source>
        <translation>Новое слово</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Choose the stress. To move it in one form only, select that form first.</source>
        <translation>Выберите ударение. Чтобы перенести его в одной форме, выделите её.</translation>
    </message>
    <message>
        <source>Type the word to add.</source>
        <translation>Наберите слово, которое нужно добавить.</translation>
    </message>
    <message>
        <source>Spell out how it is said, in the letters of your language.</source>
        <translation>Напишите буквами своего языка, как оно произносится.</translation>
    </message>
</context>
<context>
    <name>Practice</name>
    <message>
        <source>Say “{sample}”, in one breath or word by word.</source>
        <translation>Скажите «{sample}» — слитно или по одному слову.</translation>
    </message>
    <message>
        <source>Now correct it: say “{select}”, then “{variant}”. Or say “{delete}”.</source>
        <translation>Теперь исправьте: скажите «{select}», затем «{variant}». Или скажите «{delete}».</translation>
    </message>
    <message>
        <source>Anything can be taken back. Say “{undo}”.</source>
        <translation>Всё можно вернуть. Скажите «{undo}».</translation>
    </message>
    <message>
        <source>End the sentence: say “{period}”.</source>
        <translation>Закончите предложение: скажите «{period}».</translation>
    </message>
    <message>
        <source>That is all it takes. “{show}” lists every command, and “{save}” keeps your text.</source>
        <translation>Вот и всё. «{show}» показывает все команды, а «{save}» сохраняет текст.</translation>
    </message>
    <message>
        <source>Practice, {number} of {total}.</source>
        <translation>Упражнение, шаг {number} из {total}.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Пропустить</translation>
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
        <translation>Распознавание</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>The system’s choice</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>All the time, once turned on</source>
        <translation>Всё время, пока включён</translation>
    </message>
    <message>
        <source>While the button or F2 is held</source>
        <translation>Пока нажата кнопка или F2</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Слушать</translation>
    </message>
    <message>
        <source>Key in any program</source>
        <translation>Клавиша в любой программе</translation>
    </message>
    <message>
        <source>Quiet tones for listening, sleep and a missed word</source>
        <translation>Тихие сигналы: слушаю, сплю, не понял</translation>
    </message>
    <message>
        <source>Start with the computer, asleep but listening</source>
        <translation>Запускать вместе с компьютером, в режиме сна</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Ничего</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Разговор</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Дополнительно</translation>
    </message>
    <message>
        <source>A headset that stays at one distance from the mouth works best.</source>
        <translation>Лучше всего гарнитура: она всегда на одном расстоянии ото рта.</translation>
    </message>
    <message>
        <source>Holding a button keeps other people’s talk out of your text.</source>
        <translation>Если удерживать кнопку, чужие разговоры не попадут в текст.</translation>
    </message>
    <message>
        <source>Turns the microphone on and off.</source>
        <translation>Включает и выключает микрофон.</translation>
    </message>
    <message>
        <source>The mouse’s middle button</source>
        <translation>Средняя кнопка мыши</translation>
    </message>
    <message>
        <source>The mouse’s back button</source>
        <translation>Кнопка мыши «назад»</translation>
    </message>
    <message>
        <source>The mouse’s forward button</source>
        <translation>Кнопка мыши «вперёд»</translation>
    </message>
    <message>
        <source>Hold to talk in any program</source>
        <translation>Удерживать, чтобы говорить</translation>
    </message>
    <message>
        <source>Difon listens while it is down. A pedal can be set to send one of these keys.</source>
        <translation>Дифон слушает, пока она нажата. На одну из этих клавиш можно настроить педаль.</translation>
    </message>
    <message>
        <source>So that you need not watch the screen.</source>
        <translation>Чтобы не приходилось следить за экраном.</translation>
    </message>
    <message>
        <source>You can then begin the day by voice alone.</source>
        <translation>Тогда начать работу можно одним голосом.</translation>
    </message>
    <message>
        <source>Hear several words said in one breath</source>
        <translation>Понимать несколько слов на одном дыхании</translation>
    </message>
    <message>
        <source>Turn it off if you stop inside words: each utterance is then one word.</source>
        <translation>Выключите, если делаете паузы внутри слов: Дифон будет ждать по одному слову.</translation>
    </message>
    <message>
        <source>Learned from my voice</source>
        <translation>По моему голосу</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} с</translation>
    </message>
    <message>
        <source>Pause that ends a word</source>
        <translation>Пауза после слова</translation>
    </message>
    <message>
        <source>Lengthen it if your words are cut in two. A shorter one writes sooner.</source>
        <translation>Увеличьте, если слова рвутся надвое. С короткой паузой текст появляется быстрее.</translation>
    </message>
    <message>
        <source>Lowest: write whatever is heard</source>
        <translation>Самая низкая: писать всё, что слышно</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Низкая</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Обычная</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Высокая</translation>
    </message>
    <message>
        <source>Highest: write only what is clear</source>
        <translation>Самая высокая: только ясные слова</translation>
    </message>
    <message>
        <source>Strictness</source>
        <translation>Строгость</translation>
    </message>
    <message>
        <source>Raise it if noises become words. Lower it if you are often not understood.</source>
        <translation>Повысьте, если шум становится словами. Понизьте, если вас часто не понимают.</translation>
    </message>
    <message>
        <source>Fewer words are told apart more easily, but no others can be dictated.</source>
        <translation>Чем меньше слов, тем легче их различить, но другие продиктовать не получится.</translation>
    </message>
    <message>
        <source>Write numbers in digits</source>
        <translation>Писать числа цифрами</translation>
    </message>
    <message>
        <source>“Twenty-five” is written as 25.</source>
        <translation>«Двадцать пять» пишется как 25.</translation>
    </message>
    <message>
        <source>Put in commas and full stops for me</source>
        <translation>Ставить запятые и точки за меня</translation>
    </message>
    <message>
        <source>You can still name any sign yourself.</source>
        <translation>Любой знак по-прежнему можно назвать самому.</translation>
    </message>
    <message>
        <source>Otherwise {letters} is written, as in most print.</source>
        <translation>Иначе пишется {letters}, как обычно в печати.</translation>
    </message>
    <message>
        <source>Listen for</source>
        <translation>Что слушать</translation>
    </message>
    <message>
        <source>Keep to the phrasebook if free speech is often misheard, or others talk nearby.</source>
        <translation>Держитесь разговорника, если свободная речь часто слышится неверно или рядом говорят другие.</translation>
    </message>
    <message>
        <source>The phrasebook first, and any speech</source>
        <translation>Разговорник и любую речь</translation>
    </message>
    <message>
        <source>The phrasebook only</source>
        <translation>Только разговорник</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Выключено</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Перебор вариантов</translation>
    </message>
    <message>
        <source>How long each choice is lit. Space, Enter or a sound of your own takes the lit one.</source>
        <translation>Сколько подсвечен каждый вариант. Его выбирает пробел, клавиша ввода или ваш звук.</translation>
    </message>
    <message>
        <source>Learn from my choices</source>
        <translation>Учиться на моём выборе</translation>
    </message>
    <message>
        <source>The sound and the words of a saying that you choose are then stored among your takes.</source>
        <translation>Тогда звук и слова выбранной реплики хранятся среди ваших записей.</translation>
    </message>
    <message>
        <source>Start Difon in a conversation</source>
        <translation>Открывать разговор при запуске</translation>
    </message>
    <message>
        <source>The editor is behind it.</source>
        <translation>Редактор остаётся за ним.</translation>
    </message>
    <message>
        <source>The page, the menus and the buttons grow together.</source>
        <translation>Текст, меню и кнопки увеличиваются вместе.</translation>
    </message>
    <message>
        <source>Of all Difon’s windows. What you print stays black on white.</source>
        <translation>Для всех окон Дифона. Печать остаётся чёрным по белому.</translation>
    </message>
    <message>
        <source>Of menus and messages. The language you dictate in belongs to the voice.</source>
        <translation>Язык меню и сообщений. Язык диктовки у каждого голоса свой.</translation>
    </message>
    <message>
        <source>Classic is the method published in 2013. Both learn from the same recordings.</source>
        <translation>Классический метод опубликован в 2013 году. Оба учатся на одних и тех же записях.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Стандартный</translation>
    </message>
    <message>
        <source>Classic (less accurate)</source>
        <translation>Классический (менее точный)</translation>
    </message>
    <message>
        <source>Interphoneme processing</source>
        <translation>Межфонемная обработка</translation>
    </message>
    <message>
        <source>The classic method then compares only the transitions between sounds.</source>
        <translation>Классический метод будет сравнивать только переходы между звуками.</translation>
    </message>
    <message>
        <source>Teach with made-up words</source>
        <translation>Обучать на выдуманных словах</translation>
    </message>
    <message>
        <source>As in the published method: between them they hold every pair of sounds.</source>
        <translation>Как в опубликованном методе: вместе они содержат все пары звуков.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Модели</translation>
    </message>
    <message>
        <source>Write the letter {letters}</source>
        <translation>Писать букву {letters}</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Список слов</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>Текстовые файлы (*.txt)</translation>
    </message>
    <message>
        <source>All words</source>
        <translation>Все слова</translation>
    </message>
    <message>
        <source>The commonest 100,000</source>
        <translation>100 000 самых частых</translation>
    </message>
    <message>
        <source>The commonest 30,000</source>
        <translation>30 000 самых частых</translation>
    </message>
    <message>
        <source>Only the words in a file…</source>
        <translation>Только слова из файла…</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>Словарь</translation>
    </message>
    <message>
        <source>Size of text</source>
        <translation>Размер текста</translation>
    </message>
    <message>
        <source>As in the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлые</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмные</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Цвета</translation>
    </message>
    <message>
        <source>The language will change the next time Difon starts.</source>
        <translation>Язык сменится при следующем запуске.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
</context>
<context>
    <name>Problems</name>
    <message>
        <source>That did not work: {details}</source>
        <translation>Не получилось: {details}</translation>
    </message>
    <message>
        <source>“{name}” is not there. It may have been moved or deleted.</source>
        <translation>Файла «{name}» нет. Возможно, его переместили или удалили.</translation>
    </message>
    <message>
        <source>“{name}” cannot be read. Check that you may open this file.</source>
        <translation>Не удаётся прочитать «{name}». Проверьте, есть ли у вас доступ к этому файлу.</translation>
    </message>
    <message>
        <source>“{name}” is too long. Split it into smaller files.</source>
        <translation>Файл «{name}» слишком велик. Разделите его на части.</translation>
    </message>
    <message>
        <source>“{name}” is not plain text. Save it as a .txt file first.</source>
        <translation>«{name}» — не простой текст. Сначала сохраните его как файл .txt.</translation>
    </message>
    <message>
        <source>“{name}” has letters that cannot be read. Save it as UTF-8.</source>
        <translation>В файле «{name}» есть нечитаемые буквы. Сохраните его в кодировке UTF-8.</translation>
    </message>
    <message>
        <source>“{name}” is damaged, has a password, or holds no text. Save it as a .txt file.</source>
        <translation>Файл «{name}» повреждён, защищён паролем или не содержит текста. Сохраните его как .txt.</translation>
    </message>
    <message>
        <source>Difon does not know how “{name}” is said. Spell out its sound.</source>
        <translation>Дифон не знает, как произносится «{name}». Напишите, как это звучит.</translation>
    </message>
    <message>
        <source>Difon has no word “{name}” of its own. Check the spelling.</source>
        <translation>В словаре Дифона нет слова «{name}». Проверьте написание.</translation>
    </message>
    <message>
        <source>“{name}” holds no sound. Record it again.</source>
        <translation>В файле «{name}» нет звука. Запишите его заново.</translation>
    </message>
    <message>
        <source>“{name}” is damaged, or is not a recording.</source>
        <translation>Файл «{name}» повреждён или не является записью.</translation>
    </message>
    <message>
        <source>“{name}” was not learned: the recording does not hold such a word.</source>
        <translation>Не удалось выучить «{name}»: в записи не слышно такого слова.</translation>
    </message>
    <message>
        <source>No speech was heard. Check the microphone and try again.</source>
        <translation>Речи не слышно. Проверьте микрофон и попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>The voice “{name}” is damaged. Import a backup, or teach a new one.</source>
        <translation>Файл голоса «{name}» повреждён. Загрузите запасную копию или запишите голос заново.</translation>
    </message>
    <message>
        <source>The voice “{name}” needs a newer Difon. Please update it.</source>
        <translation>Для голоса «{name}» нужен более новый Дифон. Обновите программу.</translation>
    </message>
    <message>
        <source>There is no voice called “{name}”. Choose another.</source>
        <translation>Голоса «{name}» нет. Выберите другой.</translation>
    </message>
    <message>
        <source>There is already a voice called “{name}”. Choose another name.</source>
        <translation>Голос «{name}» уже есть. Выберите другое имя.</translation>
    </message>
    <message>
        <source>The disk is full, so this was not saved. Free some space.</source>
        <translation>Диск заполнен, изменение не сохранено. Освободите место.</translation>
    </message>
    <message>
        <source>Another program is using the voice “{name}”. Close it first.</source>
        <translation>Голос «{name}» занят другой программой. Сначала закройте её.</translation>
    </message>
    <message>
        <source>You may not change “{name}”. Check the rights to its folder.</source>
        <translation>Нет прав изменить «{name}». Проверьте доступ к папке.</translation>
    </message>
    <message>
        <source>“{name}” is write-protected, or is another voice’s backup. Choose another name.</source>
        <translation>Файл «{name}» защищён от записи или хранит копию другого голоса. Выберите другое имя.</translation>
    </message>
    <message>
        <source>The voice is deleted, but its folder “{name}” could not be removed.</source>
        <translation>Голос удалён, но его папку «{name}» удалить не удалось.</translation>
    </message>
    <message>
        <source>Read some words or sentences first.</source>
        <translation>Сначала прочитайте несколько слов или предложений.</translation>
    </message>
    <message>
        <source>Hugging Face gives no public model “{name}”. Check the name, which has the form owner/name.</source>
        <translation>На Hugging Face нет открытой модели «{name}». Проверьте имя: оно пишется как владелец/название.</translation>
    </message>
    <message>
        <source>The download stopped. Check the connection; it will go on from here.</source>
        <translation>Загрузка прервалась. Проверьте соединение; она продолжится с этого места.</translation>
    </message>
    <message>
        <source>Another Difon is fetching the speech model. Wait for it.</source>
        <translation>Речевую модель скачивает другой Дифон. Дождитесь его.</translation>
    </message>
    <message>
        <source>The speech model is damaged, so Difon works without it. Get it again.</source>
        <translation>Речевая модель повреждена, и Дифон работает без неё. Скачайте её заново.</translation>
    </message>
    <message>
        <source>Nothing can be played. Plug in headphones or loudspeakers.</source>
        <translation>Звук не проигрывается. Подключите наушники или колонки.</translation>
    </message>
    <message>
        <source>The phrasebook is full, or this saying is too long.</source>
        <translation>Разговорник полон, или эта реплика слишком длинная.</translation>
    </message>
    <message>
        <source>Difon cannot read “{name}”. Give a short word for it, without digits.</source>
        <translation>Дифон не может прочесть «{name}». Задайте короткое слово без цифр.</translation>
    </message>
    <message>
        <source>These words already stand for “{name}”. Choose others.</source>
        <translation>Эти слова уже означают «{name}». Выберите другие.</translation>
    </message>
</context>
<context>
    <name>ReadingAloud</name>
    <message>
        <source>The system has no voice for this language. Add one in its speech settings; on Linux, install espeak-ng.</source>
        <translation>В системе нет голоса для этого языка. Добавьте его в настройках речи; в Linux установите espeak-ng.</translation>
    </message>
</context>
<context>
    <name>RecordingReader</name>
    <message>
        <source>Recordings ({patterns})</source>
        <translation>Записи ({patterns})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Dictate from a recording</source>
        <translation>Диктовка из звукозаписи</translation>
    </message>
    <message>
        <source>Writing down “{name}”…</source>
        <translation>Записываю слова из файла «{name}»…</translation>
    </message>
    <message>
        <source>“{name}” waits until the microphone is off.</source>
        <translation>Файл «{name}» ждёт, пока вы выключите микрофон.</translation>
    </message>
    <message>
        <source>Writing down “{name}”: {done}</source>
        <translation>Записываю слова из файла «{name}»: {done}</translation>
    </message>
    <message>
        <source>Writing down “{name}”: {done} of {total}</source>
        <translation>Записываю слова из файла «{name}»: {done} из {total}</translation>
    </message>
    <message>
        <source>Whose voice is in “{name}”? Difon should learn only from yours.</source>
        <translation>Чей голос в записи «{name}»? Дифон должен учиться только на вашем.</translation>
    </message>
    <message>
        <source>Someone else’s</source>
        <translation>Чужой</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>Мой</translation>
    </message>
    <message>
        <source>Whose voice?</source>
        <translation>Чей это голос?</translation>
    </message>
</context>
<context>
    <name>ReplaceDialog</name>
    <message>
        <source>&amp;Whole words only</source>
        <translation>Только &amp;целые слова</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Найти</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Заменить на</translation>
    </message>
    <message>
        <source>Find and replace</source>
        <translation>Поиск и замена</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>Найти &amp;дальше</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Заменить</translation>
    </message>
    <message>
        <source>Replace &amp;all</source>
        <translation>Заменить &amp;все</translation>
    </message>
    <message>
        <source>Replaced: {count}</source>
        <translation>Заменено: {count}</translation>
    </message>
    <message>
        <source>Found: {count}</source>
        <translation>Найдено: {count}</translation>
    </message>
</context>
<context>
    <name>Tabs</name>
    <message>
        <source>Sections</source>
        <translation>Разделы</translation>
    </message>
</context>
<context>
    <name>TextView</name>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Dictate or type here. Click a dictated word to correct it.</source>
        <translation>Диктуйте или печатайте здесь. Чтобы исправить слово, щёлкните по нему.</translation>
    </message>
</context>
<context>
    <name>WordList</name>
    <message>
        <source>Alternatives</source>
        <translation>Варианты</translation>
    </message>
</context>
<context>
    <name>WordPanel</name>
    <message>
        <source>Type the right word</source>
        <translation>Верное слово</translation>
    </message>
    <message>
        <source>To choose: “{command}”</source>
        <translation>Чтобы выбрать: «{command}»</translation>
    </message>
    <message>
        <source>Not understood: was it one of these?</source>
        <translation>Непонятно. Одно из этих?</translation>
    </message>
</context>
<context>
    <name>WordStrip</name>
    <message>
        <source>Waveform of the last word</source>
        <translation>Сигнал последнего слова</translation>
    </message>
</context>
</TS>
