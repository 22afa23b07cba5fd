function file = expandHome(file)
%EXPANDHOME Replace a leading ~/, which the host understands and the library does not.
if ischar(file) && isrow(file) && strncmp(file, '~/', 2)
    file = fullfile(getenv('HOME'), file(3:end));
end
end
