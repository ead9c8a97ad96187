; The installer's own texts. The Kazakh is model-translated.

!macro Text name english russian kazakh
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_RUSSIAN} "${russian}"
    LangString ${name} ${LANG_KAZAKH} "${kazakh}"
!macroend

!insertmacro Text Introduction \
    "Difon is dictation that learns your voice. It is installed for you alone, and needs neither administrator rights nor the internet.$\n$\nIf you have Difon already, your voices and settings stay." \
    "Difon — диктовка, которая учится вашему голосу. Программа ставится только для вас; права администратора и интернет не нужны.$\n$\nЕсли Difon уже установлен, ваши голоса и настройки сохранятся." \
    "Difon — дауысыңызды үйренетін диктовка. Ол тек сіз үшін орнатылады; әкімші құқығы да, интернет те қажет емес.$\n$\nDifon бұрын орнатылған болса, дауыстарыңыз бен баптауларыңыз сақталады."
!insertmacro Text Installed \
    "Difon is on the desktop and in the Start menu.$\n$\nThe licences of its parts are in the folder $INSTDIR\licences." \
    "Difon есть на рабочем столе и в меню «Пуск».$\n$\nЛицензии его частей лежат в папке $INSTDIR\licences." \
    "Difon жұмыс үстелінде және «Бастау» мәзірінде тұр.$\n$\nОның бөліктерінің лицензиялары мына қалтада: $INSTDIR\licences."
!insertmacro Text StillRunning \
    "Difon is running. Quit it, from its icon by the clock if it has no window, and try again." \
    "Difon запущен. Выйдите из него (если окна нет — через значок у часов) и повторите." \
    "Difon жұмыс істеп тұр. Одан шығып (терезесі жоқ болса, сағат жанындағы белгіше арқылы), қайталаңыз."
!insertmacro Text FolderTaken \
    "$INSTDIR holds files that Difon would replace. Choose an empty folder." \
    "В папке $INSTDIR есть чужие файлы, которые Difon заменил бы. Выберите пустую папку." \
    "$INSTDIR қалтасында Difon ауыстырып жіберетін бөгде файлдар бар. Бос қалтаны таңдаңыз."
!insertmacro Text OldWindows \
    "Difon needs Windows 10, version 1809, or later." \
    "Для Difon нужна Windows 10 версии 1809 или новее." \
    "Difon үшін Windows 10 (1809 нұсқасы) немесе одан жаңасы қажет."
!insertmacro Text WillNotStart \
    "${PYTHON} does not start. See whether an antivirus has blocked it, and install again." \
    "Не запускается ${PYTHON}. Проверьте, не заблокировал ли его антивирус, и повторите установку." \
    "${PYTHON} іске қосылмады. Оны антивирус бұғаттамағанын тексеріп, қайта орнатыңыз."
!insertmacro Text NotHere \
    "Difon is not installed in $INSTDIR. Remove it through the list of programs in Windows' settings." \
    "В папке $INSTDIR Difon не установлен. Удалите его через список программ в параметрах Windows." \
    "$INSTDIR қалтасында Difon орнатылмаған. Оны Windows параметрлеріндегі бағдарламалар тізімі арқылы жойыңыз."
!insertmacro Text LeftBehind \
    "Another program is using files in $0. Close it, and delete that folder yourself." \
    "Файлы в папке $0 заняты другой программой. Закройте её и удалите эту папку сами." \
    "$0 қалтасындағы файлдарды басқа бағдарлама пайдаланып тұр. Оны жауып, қалтаны өзіңіз жойыңыз."
!insertmacro Text Removing "Remove Difon" "Удаление Difon" "Difon бағдарламасын жою"
!insertmacro Text VoicesStay \
    "The program will be removed. Your voices, settings, unsaved text and speech model stay, for the next installation to find, in ${DATA}." \
    "Программа будет удалена. Ваши голоса, настройки, несохранённый текст и речевая модель останутся до следующей установки в папке ${DATA}." \
    "Бағдарлама жойылады. Дауыстарыңыз, баптауларыңыз, сақталмаған мәтін және сөйлеу моделі келесі орнатуға дейін мына қалтада қалады: ${DATA}."
!insertmacro Text DeleteVoices \
    "&Delete my voices and all the rest too. This cannot be undone." \
    "Удалить также мои &голоса и всё остальное. Вернуть их будет нельзя." \
    "&Дауыстарымды және қалғанының бәрін де жою. Оларды қайтару мүмкін болмайды."
