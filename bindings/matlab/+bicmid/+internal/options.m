function values = options(given, varargin)
%OPTIONS Read name-value pairs into a struct: options(varargin, 'Name', default, ...). Letter case is ignored.
names = varargin(1:2:end);
values = cell2struct(varargin(2:2:end), names, 2);
for k = 1:2:numel(given)
    name = given{k};
    if ~ischar(name)
        name = bicmid.internal.text(name);
    end
    if ~ischar(name) || size(name, 1) ~= 1
        error('bicmid:option', 'expected the name of an option (%s), not a %s', strjoin(names, ', '), class(name));
    end
    match = strcmpi(name, names);
    if ~any(match)
        error('bicmid:option', 'no option is named ''%s''; there are: %s', name, strjoin(names, ', '));
    elseif k == numel(given)
        error('bicmid:option', 'the option %s has no value', name);
    end
    value = given{k + 1};
    if isobject(value)
        value = bicmid.internal.text(value);
    end
    if ~strcmp(names{match}, 'Gains') % A channel without gains gives [], which its receiver must take.
        bicmid.internal.refuseEmpty(names{match}, value);
    end
    values.(names{match}) = value;
end
end
