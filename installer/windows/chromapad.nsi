; Needs VERSION, OUTPUT, and STAGED: the folder that installer.cmake fills.
; Some Windows have no 32-bit subsystem. Not every NSIS has the 64-bit stub.
!if /FileExists "${NSISDIR}\Stubs\lzma_solid-amd64-unicode"
    Target amd64-unicode
!else
    !echo "This NSIS can make only a 32-bit set-up program."
    Unicode true
!endif
!define MUI_ICON "..\..\resources\icons\chromapad.ico"
!define MUI_UNICON "${MUI_ICON}"
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Chromapad"

Name "Chromapad ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$PROGRAMFILES64\Chromapad"
RequestExecutionLevel admin
SetCompressor /SOLID lzma
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Chromapad
VIAddVersionKey FileDescription "Chromapad set-up"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "The Chromapad maintainers"

; The folder cannot be chosen, not even with /D, so the uninstaller can only ever clear a folder of ours.
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

Function .onInit
    StrCpy $INSTDIR "$PROGRAMFILES64\Chromapad"
FunctionEnd

Section
    SetRegView 64
    SetShellVarContext all
    SetOutPath "$INSTDIR"
    File /r "${STAGED}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Chromapad.lnk" "$INSTDIR\bin\chromapad.exe"
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayName Chromapad
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\bin\chromapad.exe"
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKLM "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKLM "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
SectionEnd

; Databases and settings are in each user's profile, which is left alone.
Section Uninstall
    SetRegView 64
    SetShellVarContext all
    Delete "$SMPROGRAMS\Chromapad.lnk"
    RMDir /r "$INSTDIR\bin"
    RMDir /r "$INSTDIR\share\chromapad"
    RMDir "$INSTDIR\share"
    Delete "$INSTDIR\notices.txt"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    DeleteRegKey HKLM "${UNINSTALL_KEY}"
SectionEnd
