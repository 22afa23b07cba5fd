function refuses(id, word, action)
%REFUSES Assert that action() raises the error bicmid:<id>, whose message holds the word. An empty id takes any.
try
    action();
catch failure
    assert(strncmp(failure.identifier, ['bicmid:' id], 7 + numel(id)) && ~isempty(strfind(failure.message, word)), ...
           '%s: expected bicmid:%s about %s, but got %s: %s', func2str(action), id, word, failure.identifier, ...
           failure.message);
    return
end
error('%s raised no error about %s', func2str(action), word);
end
