@echo off
rem Starts yangpp. JAVA_HOME chooses the Java, 17 or later. YANGPP_JAVA_OPTS adds JVM options.
setlocal
set "LIBDIR=%~dp0..\lib"

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA goto missing
if not exist "%JAVA%" goto missing

rem The release file gives the version without starting a JVM.
set "VERSION="
for %%J in ("%JAVA%") do set "RELEASE=%%~dpJ..\release"
if exist "%RELEASE%" for /f "usebackq tokens=1,2 delims==" %%A in ("%RELEASE%") do if "%%A"=="JAVA_VERSION" set "VERSION=%%~B"
if not defined VERSION for /f "tokens=2,3" %%A in ('call "%JAVA%" -version 2^>^&1') do if "%%A"=="version" set "VERSION=%%~B"
for /f "delims=.-+" %%M in ("%VERSION%") do if %%M LSS 17 goto old

set "MODE=command"
if "%~1"=="" set "MODE=server"
if "%~1"=="--stdio" set "MODE=server"

rem The JVM refuses two collectors, so ours gives way to the user's, and to a file of options that may name one.
rem Delayed expansion lets the options hold quotes. It ends here, as it would spoil an argument with an exclamation mark.
setlocal EnableDelayedExpansion
set "GIVEN=. !YANGPP_JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "GIVEN=%GIVEN:"=%"
set "REST=%GIVEN: @=%"
set "REST=%REST:+UseG1GC=%"
set "REST=%REST:+UseParallelGC=%"
set "REST=%REST:+UseZGC=%"
set "REST=%REST:+UseShenandoahGC=%"
set "REST=%REST:+UseEpsilonGC=%"
set "REST=%REST:+AggressiveHeap=%"
set "REST=%REST:VMOptionsFile=%"
set "REST=%REST:XX:Flags=%"
set "COLLECTOR="
if "%REST%"=="%GIVEN%" set "COLLECTOR=-XX:+UseSerialGC"
endlocal & set "COLLECTOR=%COLLECTOR%"

"%JAVA%" "@%LIBDIR%\common.options" "@%LIBDIR%\%MODE%.options" %COLLECTOR% %YANGPP_JAVA_OPTS% -cp "%LIBDIR%\yangpp.jar" org.yangpp.Main %*
exit /b %ERRORLEVEL%

:missing
echo yangpp: Java was not found. Install Java 17 or later, and put it on PATH or set JAVA_HOME. 1>&2
exit /b 2

:old
echo yangpp: Java 17 or later is needed, but "%JAVA%" is Java %VERSION%. Install a newer one, and put it on PATH or set JAVA_HOME. 1>&2
exit /b 2
