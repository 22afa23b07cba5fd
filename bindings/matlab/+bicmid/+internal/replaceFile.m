function replaceFile(file, text)
%REPLACEFILE Write text beside a file, and move it into place once it is complete.
if ~ischar(file) || size(file, 1) ~= 1
    error('bicmid:type', 'file must be one row of text');
end
[~, suffix] = fileparts(tempname());
draft = [file '.' suffix];
[stream, reason] = fopen(draft, 'w', 'n', 'UTF-8');
if stream < 0
    error('bicmid:system', '%s: %s', file, reason);
end
fprintf(stream, '%s', text);
failed = fclose(stream) ~= 0 || ~strcmp(fileread(draft), text) || isfolder(file);
reason = 'cannot be written';
if exist('OCTAVE_VERSION', 'builtin') % Its movefile and delete take a name for a pattern.
    if ~failed
        [failed, reason] = rename(draft, file);
    end
    remove = @unlink;
else
    failed = failed || ~movefile(draft, file, 'f');
    remove = @delete;
end
if failed
    remove(draft);
    error('bicmid:system', '%s: %s', file, reason);
end
end
