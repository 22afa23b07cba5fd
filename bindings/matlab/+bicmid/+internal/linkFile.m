function file = linkFile(file)
%LINKFILE The path of a link file. A name that is no file here may be that of an example link.
if isfile(file) || any(file == '.')
    if strncmp(file, '~/', 2)
        file = fullfile(getenv('HOME'), file(3:end));
    end
    return
end
example = fullfile(bicmid.internal.exampleFolder(), [file '.ini']);
if isfile(example)
    file = example;
end
end
