; Difon-Setup.exe. nsis.py gives PAYLOAD, VERSION, INSTALLER and KAZAKH_FOLDER.

Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor zlib
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define REGISTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Difon"
!define DATA "$LOCALAPPDATA\difon"
!define PYTHON "$INSTDIR\runtime\pythonw.exe"
!define ICON "$INSTDIR\runtime\difon.ico"
!define UNINSTALLER "Uninstall-Difon.exe"
!define OPEN_WINDOW "-P -m difon.app.cli"
!define FIRST_BUILD 17763 ; Windows 10 1809, which Qt needs

; Exit statuses, after NSIS's own 1 and 2.
!define IS_RUNNING 3
!define FOLDER_TAKEN 4
!define OLD_WINDOWS 5

Name Difon
OutFile "${INSTALLER}"
BrandingText "Difon ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Difon"
InstallDirRegKey HKCU "${REGISTRY}" InstallLocation

Var DeleteVoices
Var DeleteVoicesBox

!define MUI_ICON "${PAYLOAD}/runtime/difon.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE Difon
!define MUI_LANGDLL_INFO "Язык / Тіл / Language"
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${REGISTRY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME InstallerLanguage
!define MUI_LANGDLL_ALWAYSSHOW

; Few pages, since every click is an effort for many of Difon's users.
!define MUI_DIRECTORYPAGE_TEXT_TOP "$(Introduction)"
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RefuseTakenFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_NOREBOOTSUPPORT
!define MUI_FINISHPAGE_TEXT "$(Installed)"
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION OpenWindow
!insertmacro MUI_PAGE_FINISH

UninstPage custom un.AskAboutVoices un.NoteAnswer
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Russian
!insertmacro MUI_LANGUAGEEX "${KAZAKH_FOLDER}" Kazakh
!include texts.nsh

!macro Refuse status text
    MessageBox MB_OK|MB_ICONEXCLAMATION "${text}" /SD IDOK
    SetErrorLevel ${status}
    Abort
!macroend

; Ending Difon by force could lose a text, so the person is asked to. A library in use cannot be opened for writing.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\runtime\vcruntime140.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\runtime\vcruntime140.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDRETRY`
            SetErrorLevel ${IS_RUNNING}
            Abort
        ${EndIf}
    ${Loop}
!macroend

; Only what was installed, since the person may have put files beside it.
!macro RemoveProgram
    RMDir /r "$INSTDIR\runtime"
    RMDir /r "$INSTDIR\licences"
    Delete "$INSTDIR\bin\difon.exe"
    RMDir "$INSTDIR\bin"
!macroend

!macro ExpectGone folder
    ${If} ${FileExists} "${folder}"
        StrCpy $0 "${folder}"
        !insertmacro Refuse 2 "$(LeftBehind)"
    ${EndIf}
!macroend

!macro ChangePath verb
    ExecWait '"${PYTHON}" "$INSTDIR\runtime\user_path.py" ${verb} "$INSTDIR\bin"' $0
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

Function .onInit
    !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

; An upgrade empties Difon's folders, so they must not be someone else's.
Function RefuseTakenFolder
    ${IfNot} ${FileExists} "$INSTDIR\${UNINSTALLER}"
        ${If} ${FileExists} "$INSTDIR\runtime"
        ${OrIf} ${FileExists} "$INSTDIR\licences"
            !insertmacro Refuse ${FOLDER_TAKEN} "$(FolderTaken)"
        ${EndIf}
    ${EndIf}
    SetErrorLevel -1 ; forget the refusal of an earlier choice
FunctionEnd

Function OpenWindow
    Exec '"${PYTHON}" ${OPEN_WINDOW}'
FunctionEnd

Section
    ${IfNot} ${AtLeastBuild} ${FIRST_BUILD}
        !insertmacro Refuse ${OLD_WINDOWS} "$(OldWindows)"
    ${EndIf}
    Call RefuseTakenFolder
    !insertmacro WaitUntilClosed

    ; The uninstaller comes first, so that an installation that is cut short can be repeated or removed.
    SetOutPath "$INSTDIR"
    WriteUninstaller "$INSTDIR\${UNINSTALLER}"
    WriteRegStr HKCU "${REGISTRY}" DisplayName Difon
    WriteRegStr HKCU "${REGISTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${REGISTRY}" DisplayIcon "${ICON}"
    WriteRegStr HKCU "${REGISTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${REGISTRY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
    WriteRegStr HKCU "${REGISTRY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
    WriteRegStr HKCU "${REGISTRY}" InstallerLanguage $LANGUAGE
    WriteRegDWORD HKCU "${REGISTRY}" NoModify 1
    WriteRegDWORD HKCU "${REGISTRY}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${REGISTRY}" EstimatedSize $0

    SetDetailsPrint none ; listing thousands of files takes longer than writing them
    !insertmacro RemoveProgram
    File /r "${PAYLOAD}/*"
    SetDetailsPrint both

    SetOutPath "$PROFILE" ; the shortcuts start there
    !insertmacro ChangePath add
    ${If} $0 != 0
        !insertmacro Refuse 2 "$(WillNotStart)"
    ${EndIf}
    CreateShortcut "$SMPROGRAMS\Difon.lnk" "${PYTHON}" "${OPEN_WINDOW}" "${ICON}"
    CreateShortcut "$DESKTOP\Difon.lnk" "${PYTHON}" "${OPEN_WINDOW}" "${ICON}"
SectionEnd

Function un.onInit
    ReadRegStr $0 HKCU "${REGISTRY}" InstallerLanguage
    ${If} $0 != ""
        StrCpy $LANGUAGE $0
    ${EndIf}
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 "/DELETEVOICES" $1
    ${IfNot} ${Errors}
        StrCpy $DeleteVoices ${BST_CHECKED}
    ${EndIf}
FunctionEnd

Function un.AskAboutVoices
    !insertmacro MUI_HEADER_TEXT "$(Removing)" "$INSTDIR"
    nsDialogs::Create 1018
    Pop $0
    ${NSD_CreateLabel} 0 0 100% 50u "$(VoicesStay)"
    Pop $0
    ${NSD_CreateCheckbox} 0 55u 100% 24u "$(DeleteVoices)"
    Pop $DeleteVoicesBox
    ${NSD_SetState} $DeleteVoicesBox $DeleteVoices
    nsDialogs::Show
FunctionEnd

Function un.NoteAnswer
    ${NSD_GetState} $DeleteVoicesBox $DeleteVoices
FunctionEnd

Section Uninstall
    ; A copy of the uninstaller must not empty the folder that it was moved to.
    ReadRegStr $0 HKCU "${REGISTRY}" InstallLocation
    ${If} $0 != $INSTDIR
    ${AndIfNot} ${FileExists} "$INSTDIR\bin\difon.exe"
        !insertmacro Refuse ${FOLDER_TAKEN} "$(NotHere)"
    ${EndIf}
    !insertmacro WaitUntilClosed
    !insertmacro ChangePath remove

    ; After an installation into another folder, the shortcuts and the entry in the list of programs are that one's.
    ReadRegStr $0 HKCU "${REGISTRY}" InstallLocation
    ${If} $0 == $INSTDIR
        Delete "$SMPROGRAMS\Difon.lnk"
        Delete "$SMSTARTUP\Difon.lnk"
        Delete "$DESKTOP\Difon.lnk"
        DeleteRegKey HKCU "${REGISTRY}"
    ${EndIf}

    SetDetailsPrint none
    !insertmacro RemoveProgram
    Delete "$INSTDIR\${UNINSTALLER}"
    RMDir "$INSTDIR"
    RMDir /r "${DATA}\Cache"
    ${If} $DeleteVoices == ${BST_CHECKED}
        RMDir /r "${DATA}"
        !insertmacro ExpectGone "${DATA}"
    ${EndIf}
    !insertmacro ExpectGone "$INSTDIR\runtime"
    SetDetailsPrint both
SectionEnd
