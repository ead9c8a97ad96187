<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Legend</name>
    <message>
        <source>vowel</source>
        <translation>гласный</translation>
    </message>
    <message>
        <source>voiced consonant</source>
        <translation>звонкий согласный</translation>
    </message>
    <message>
        <source>hiss</source>
        <translation>глухой щелевой</translation>
    </message>
    <message>
        <source>stop or pause</source>
        <translation>смычка или пауза</translation>
    </message>
</context>
<context>
    <name>SelectionBar</name>
    <message>
        <source>Place in the recording</source>
        <translation>Место в записи</translation>
    </message>
    <message>
        <source>Start of the phone</source>
        <translation>Начало звука</translation>
    </message>
    <message>
        <source>End of the phone</source>
        <translation>Конец звука</translation>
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
        <translation>Перетащите границу или выделите звук и задайте его края.</translation>
    </message>
    <message>
        <source>Click or use the arrows to select; Space plays.</source>
        <translation>Выделяйте мышью или стрелками; пробел — послушать.</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>Analysing…</source>
        <translation>Идёт анализ…</translation>
    </message>
    <message>
        <source>Labelling: {share:.0%}</source>
        <translation>Разметка: {share:.0%}</translation>
    </message>
    <message>
        <source>There is no speech in this recording.</source>
        <translation>В этой записи нет речи.</translation>
    </message>
    <message>
        <source>I cannot tell how “{word}” is said. Use the letters of your language.</source>
        <translation>Непонятно, как произносится «{word}». Напишите буквами вашего языка.</translation>
    </message>
    <message>
        <source>“{word}” cannot be fitted to this recording.</source>
        <translation>Слово «{word}» не удаётся наложить на эту запись.</translation>
    </message>
    <message>
        <source>Distance to “{word}”: {distance:.0f}. The smaller, the closer.</source>
        <translation>Расстояние до слова «{word}»: {distance:.0f}. Чем меньше, тем ближе.</translation>
    </message>
    <message>
        <source>The DTW path needs a voice to compare with.</source>
        <translation>Для пути DTW нужен обученный голос.</translation>
    </message>
    <message>
        <source>Your takes lie at about {own:.0f} from their words, and {other:.0f} from others.</source>
        <translation>У ваших записей до своих слов около {own:.0f}, до чужих — {other:.0f}.</translation>
    </message>
    <message>
        <source>The steady middles are cut out; {share:.0%} of the speech is left.</source>
        <translation>Середины звуков вырезаны; осталось {share:.0%} речи.</translation>
    </message>
    <message>
        <source>Saved. These boundaries now count in training.</source>
        <translation>Сохранено. Теперь обучение учитывает эти границы.</translation>
    </message>
    <message>
        <source>The boundaries are found automatically again.</source>
        <translation>Границы снова найдены автоматически.</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Recording</source>
        <translation>Запись</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Сигнал</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Классы</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Слова</translation>
    </message>
    <message>
        <source>Phones</source>
        <translation>Звуки</translation>
    </message>
    <message>
        <source>Diphones</source>
        <translation>Дифоны</translation>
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
        <translation>Признаки</translation>
    </message>
    <message>
        <source>DTW path</source>
        <translation>Путь DTW</translation>
    </message>
</context>
<context>
    <name>Viewer</name>
    <message>
        <source>&amp;Record</source>
        <translation>&amp;Запись</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Слушать</translation>
    </message>
    <message>
        <source>&amp;Transitions only</source>
        <translation>&amp;Только переходы</translation>
    </message>
    <message>
        <source>Interphoneme processing: cut out the steady middles of the sounds</source>
        <translation>Межфонемная обработка: вырезать стационарные середины звуков</translation>
    </message>
    <message>
        <source>Compare with a word</source>
        <translation>Сравнить со словом</translation>
    </message>
    <message>
        <source>Open a recording, or press Record and say a word.</source>
        <translation>Откройте файл или нажмите «Запись» и скажите слово.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>Save a &amp;picture…</source>
        <translation>Сохранить &amp;изображение…</translation>
    </message>
    <message>
        <source>Save a &amp;TextGrid…</source>
        <translation>Сохранить &amp;разметку TextGrid…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Закрыть</translation>
    </message>
    <message>
        <source>&amp;Sound</source>
        <translation>З&amp;вук</translation>
    </message>
    <message>
        <source>&amp;Stop playing</source>
        <translation>&amp;Остановить звук</translation>
    </message>
    <message>
        <source>Find the &amp;boundaries automatically</source>
        <translation>Найти &amp;границы автоматически</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>В&amp;ид</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Приблизить</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Отдалить</translation>
    </message>
    <message>
        <source>Zoom to the &amp;selection</source>
        <translation>Приблизить в&amp;ыделенное</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>Показать &amp;всё</translation>
    </message>
    <message>
        <source>{path} cannot be written. Choose another folder.</source>
        <translation>Не удаётся записать {path}. Выберите другую папку.</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Сохранено в {path}</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Recordings ({patterns})</source>
        <translation>Записи ({patterns})</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Открыть запись</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Запись</translation>
    </message>
    <message>
        <source>Stop &amp;recording</source>
        <translation>Прервать &amp;запись</translation>
    </message>
    <message>
        <source>● Listening. Say a word, then wait a moment.</source>
        <translation>● Слушаю. Скажите слово и немного подождите.</translation>
    </message>
    <message>
        <source>{name} — Viewer</source>
        <translation>{name} — просмотр записи</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Просмотр записи</translation>
    </message>
</context>
</TS>
