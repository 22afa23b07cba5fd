function [file, unknown] = linkFile(file)
%LINKFILE The path of a link file. A bare name that is no file here is that of an example link, or else unknown.
unknown = false;
if strncmp(file, '~/', 2)
    file = bicmid.internal.expandHome(file);
elseif ~isfile(file) && ~any(file == '.')
    example = fullfile(bicmid.internal.exampleFolder(), [file '.ini']);
    unknown = ~isfile(example);
    if ~unknown
        file = example;
    end
end
end
