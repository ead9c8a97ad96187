<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>EnrolmentWizard</name>
    <message>
        <source>Teach Difon your voice</source>
        <translation>Научите Дифон своему голосу</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Закрыть</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Назад</translation>
    </message>
    <message>
        <source>Read the sentence aloud</source>
        <translation>Прочитайте предложение вслух</translation>
    </message>
    <message>
        <source>Say it in one breath, as you would to a friend. Skip any that is hard.</source>
        <translation>Скажите его на одном дыхании, как сказали бы другу. Трудное можно пропустить.</translation>
    </message>
    <message>
        <source>Read the word aloud</source>
        <translation>Прочитайте слово вслух</translation>
    </message>
    <message>
        <source>The coloured vowel is the stressed one.</source>
        <translation>Ударная гласная выделена цветом.</translation>
    </message>
    <message>
        <source>Teach the commands</source>
        <translation>Обучение командам</translation>
    </message>
    <message>
        <source>Say the command, or make any sound of your own for it, the same each time.</source>
        <translation>Скажите команду или любой свой звук для неё, всегда один и тот же.</translation>
    </message>
</context>
<context>
    <name>FilesPage</name>
    <message>
        <source>Learn from recordings</source>
        <translation>Обучение по записям</translation>
    </message>
    <message>
        <source>Choose a &amp;folder…</source>
        <translation>Выбрать &amp;папку…</translation>
    </message>
    <message>
        <source>Choose a &amp;table…</source>
        <translation>Выбрать &amp;таблицу…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Остановить</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход обучения</translation>
    </message>
    <message>
        <source>Recordings that were not learned</source>
        <translation>Записи, которые не выучены</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Далее</translation>
    </message>
    <message>
        <source>Each recording holds one word. Name the files by their words, like молоко.wav, or list them in a table with the columns “file” and “text”.</source>
        <translation>В каждой записи — одно слово. Назовите файлы этими словами, например молоко.wav, или перечислите их в таблице со столбцами «file» и «text».</translation>
    </message>
    <message>
        <source>Folder of recordings</source>
        <translation>Папка с записями</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Tables ({patterns})</source>
        <translation>Таблицы ({patterns})</translation>
    </message>
    <message>
        <source>Table of recordings</source>
        <translation>Таблица записей</translation>
    </message>
    <message>
        <source>Reading: {done} of {total}</source>
        <translation>Чтение: {done} из {total}</translation>
    </message>
    <message>
        <source>Learning…</source>
        <translation>Идёт обучение…</translation>
    </message>
    <message>
        <source>Already known: {count}.</source>
        <translation>Уже известно: {count}.</translation>
    </message>
    <message>
        <source>Doubtful: {count}.</source>
        <translation>Под сомнением: {count}.</translation>
    </message>
    <message>
        <source>Could not be used: {count}.</source>
        <translation>Не подошло: {count}.</translation>
    </message>
    <message>
        <source>Learned: {count}.</source>
        <translation>Выучено: {count}.</translation>
    </message>
    <message>
        <source>“{name}” does not sound like “{word}”. If it is right, confirm it among the takes.</source>
        <translation>Запись «{name}» не похожа на слово «{word}». Если всё верно, подтвердите её в списке записей.</translation>
    </message>
    <message>
        <source>“{name}” holds no speech.</source>
        <translation>В записи «{name}» нет речи.</translation>
    </message>
    <message>
        <source>“{name}” is already stored as another word.</source>
        <translation>Запись «{name}» уже сохранена как другое слово.</translation>
    </message>
</context>
<context>
    <name>MicrophonePage</name>
    <message>
        <source>Check the microphone</source>
        <translation>Проверим микрофон</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Микрофон</translation>
    </message>
    <message>
        <source>I speak s&amp;lowly, with stops inside words</source>
        <translation>Я &amp;говорю медленно, с остановками внутри слов</translation>
    </message>
    <message>
        <source>Check &amp;again</source>
        <translation>Проверить &amp;ещё раз</translation>
    </message>
    <message>
        <source>&amp;Try dictating now</source>
        <translation>&amp;Попробовать диктовку</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Далее</translation>
    </message>
    <message>
        <source>&amp;Microphone</source>
        <translation>&amp;Микрофон</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Громкость</translation>
    </message>
    <message>
        <source>Keep quiet for a moment…</source>
        <translation>Немного помолчите…</translation>
    </message>
    <message>
        <source>I am listening to the room, to learn its noise.</source>
        <translation>Слушаю комнату, чтобы запомнить её шум.</translation>
    </message>
    <message>
        <source>Plug in a microphone, or choose another one above.</source>
        <translation>Подключите микрофон или выберите другой в списке выше.</translation>
    </message>
    <message>
        <source>The system&apos;s default</source>
        <translation>Выбранный в системе</translation>
    </message>
    <message>
        <source>There is no microphone</source>
        <translation>Нет микрофона</translation>
    </message>
    <message>
        <source>Now say any word</source>
        <translation>Теперь скажите любое слово</translation>
    </message>
    <message>
        <source>Speak as you will when you dictate.</source>
        <translation>Говорите так, как будете диктовать.</translation>
    </message>
    <message>
        <source>I hear you well</source>
        <translation>Вас хорошо слышно</translation>
    </message>
    <message>
        <source>Keep the microphone where it is now.</source>
        <translation>Оставьте микрофон на этом месте.</translation>
    </message>
    <message>
        <source>I hear nothing</source>
        <translation>Ничего не слышно</translation>
    </message>
    <message>
        <source>See that the microphone is not muted and that programs may use it, or choose another.</source>
        <translation>Проверьте, что микрофон включён и программам разрешено им пользоваться, или выберите другой.</translation>
    </message>
    <message>
        <source>Your voice is too quiet</source>
        <translation>Слишком тихо</translation>
    </message>
    <message>
        <source>Move the microphone closer, or turn it up in the system&apos;s sound settings.</source>
        <translation>Придвиньте микрофон или прибавьте его громкость в настройках звука.</translation>
    </message>
    <message>
        <source>Your voice is too loud</source>
        <translation>Слишком громко</translation>
    </message>
    <message>
        <source>Move the microphone away a little, or turn it down in the system&apos;s sound settings.</source>
        <translation>Немного отодвиньте микрофон или убавьте его громкость в настройках звука.</translation>
    </message>
    <message>
        <source>The room is noisy</source>
        <translation>В комнате шумно</translation>
    </message>
    <message>
        <source>Close the window, switch off what hums or talks, or use a headset.</source>
        <translation>Закройте окно, выключите то, что гудит или говорит, либо наденьте гарнитуру.</translation>
    </message>
</context>
<context>
    <name>MorePage</name>
    <message>
        <source>Other ways to teach</source>
        <translation>Другие способы обучения</translation>
    </message>
    <message>
        <source>Read &amp;sentences</source>
        <translation>Читать пред&amp;ложения</translation>
    </message>
    <message>
        <source>Teach the c&amp;ommands</source>
        <translation>Обучить &amp;командам</translation>
    </message>
    <message>
        <source>Learn from &amp;files…</source>
        <translation>Обучить по &amp;файлам…</translation>
    </message>
    <message>
        <source>Check the &amp;microphone</source>
        <translation>Проверить &amp;микрофон</translation>
    </message>
    <message>
        <source>Ten short ones make phrases more accurate</source>
        <translation>Десять коротких — и фразы станут точнее</translation>
    </message>
    <message>
        <source>Any sound can stand for a command</source>
        <translation>Командой может стать любой звук</translation>
    </message>
    <message>
        <source>Recordings that were made earlier</source>
        <translation>Записи, сделанные заранее</translation>
    </message>
    <message>
        <source>For a new microphone or room</source>
        <translation>Для нового микрофона или комнаты</translation>
    </message>
</context>
<context>
    <name>NamePage</name>
    <message>
        <source>Teach Difon your voice</source>
        <translation>Научите Дифон своему голосу</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ваше имя</translation>
    </message>
    <message>
        <source>Language you speak</source>
        <translation>Язык вашей речи</translation>
    </message>
    <message>
        <source>I have &amp;recordings…</source>
        <translation>У меня &amp;есть записи…</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Далее</translation>
    </message>
    <message>
        <source>&amp;Your name</source>
        <translation>Ваше &amp;имя</translation>
    </message>
    <message>
        <source>&amp;Language you speak</source>
        <translation>&amp;Язык вашей речи</translation>
    </message>
    <message>
        <source>My voice</source>
        <translation>Мой голос</translation>
    </message>
    <message>
        <source>You will read 20 words aloud, in your own way and at your own pace. That takes about two minutes, and then you can dictate.</source>
        <translation>Вы прочитаете вслух 20 слов — так, как вам привычно, и в своём темпе. Это займёт около двух минут, и можно будет диктовать.</translation>
    </message>
    <message>
        <source>Your recordings stay on this computer. You can close this window and go on later.</source>
        <translation>Записи остаются на этом компьютере. Прерваться можно в любой момент.</translation>
    </message>
</context>
<context>
    <name>Names</name>
    <message>
        <source>Type a name first.</source>
        <translation>Сначала введите имя.</translation>
    </message>
    <message>
        <source>This name cannot be used. Try letters and digits only.</source>
        <translation>Такое имя не подходит. Оставьте только буквы и цифры.</translation>
    </message>
    <message>
        <source>There is already a voice with this name. Choose another.</source>
        <translation>Голос с таким именем уже есть. Выберите другое.</translation>
    </message>
</context>
<context>
    <name>OverviewPage</name>
    <message>
        <source>Your voice so far</source>
        <translation>Что уже выучено</translation>
    </message>
    <message>
        <source>&amp;Other ways to teach…</source>
        <translation>Дру&amp;гие способы обучения…</translation>
    </message>
    <message>
        <source>&amp;Read more words</source>
        <translation>&amp;Читать ещё</translation>
    </message>
    <message>
        <source>You can dictate now</source>
        <translation>Можно диктовать</translation>
    </message>
    <message>
        <source>Every word that you correct makes Difon more accurate.</source>
        <translation>С каждым исправленным словом Дифон становится точнее.</translation>
    </message>
    <message>
        <source>Words left to read: {count}</source>
        <translation>Осталось прочитать слов: {count}</translation>
    </message>
    <message>
        <source>If your speech is clear, you can try dictating first and read them later.</source>
        <translation>Если речь у вас чёткая, можно сначала попробовать диктовку, а слова прочитать потом.</translation>
    </message>
    <message>
        <source>Difon needs them to understand you.</source>
        <translation>Они нужны Дифону, чтобы понимать вас.</translation>
    </message>
    <message>
        <source>&amp;Try dictating now</source>
        <translation>&amp;Попробовать диктовку</translation>
    </message>
    <message>
        <source>Start &amp;dictating</source>
        <translation>Начать &amp;диктовку</translation>
    </message>
</context>
<context>
    <name>Prompter</name>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Пауза</translation>
    </message>
    <message>
        <source>&amp;Hear the last</source>
        <translation>По&amp;слушать</translation>
    </message>
    <message>
        <source>&amp;Redo the last</source>
        <translation>Пе&amp;резаписать</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>Пропус&amp;тить</translation>
    </message>
    <message>
        <source>Please wait. The first word takes the longest to learn.</source>
        <translation>Подождите. Первое слово запоминается дольше остальных.</translation>
    </message>
    <message>
        <source>To stop, say “{command}”.</source>
        <translation>Чтобы прервать, скажите «{command}».</translation>
    </message>
    <message>
        <source>I am not sure that I heard it right. Once more, please.</source>
        <translation>Кажется, вышло непохоже. Повторите, пожалуйста.</translation>
    </message>
    <message>
        <source>I could not make that out. Please say it again.</source>
        <translation>Не удалось расслышать. Скажите ещё раз.</translation>
    </message>
    <message>
        <source>Skipped. Here is the next one.</source>
        <translation>Пропущено. Идём дальше.</translation>
    </message>
    <message>
        <source>Good. Now the same again.</source>
        <translation>Хорошо. Теперь то же самое ещё раз.</translation>
    </message>
    <message>
        <source>Learned: {word}</source>
        <translation>Выучено: {word}</translation>
    </message>
    <message>
        <source>Say it, then wait a moment. To pause, keep silent for half a minute.</source>
        <translation>Скажите и немного подождите. Для паузы помолчите полминуты.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Waiting for the microphone…</source>
        <translation>Жду микрофон…</translation>
    </message>
    <message>
        <source>● Listening</source>
        <translation>● Слушаю</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Секунду…</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>&amp;Продолжить</translation>
    </message>
</context>
<context>
    <name>SessionPage</name>
    <message>
        <source>Progress</source>
        <translation>Ход обучения</translation>
    </message>
    <message>
        <source>&amp;Enough for now</source>
        <translation>Пока &amp;хватит</translation>
    </message>
    <message>
        <source>{done} of {total}</source>
        <translation>{done} из {total}</translation>
    </message>
</context>
<context>
    <name>StandingPanel</name>
    <message>
        <source>words learned</source>
        <translation>выучено слов</translation>
    </message>
    <message>
        <source>too few words yet to tell how well Difon understands you</source>
        <translation>слов пока мало, чтобы судить, хорошо ли Дифон вас понимает</translation>
    </message>
    <message>
        <source>{right} of {tried}</source>
        <translation>{right} из {tried}</translation>
    </message>
    <message>
        <source>of the latest words were recognised before they were learned</source>
        <translation>последних слов Дифон узнал ещё до того, как выучил</translation>
    </message>
</context>
</TS>
