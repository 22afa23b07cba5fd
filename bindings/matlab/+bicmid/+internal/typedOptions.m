function [values, first, second] = typedOptions(type, table, given, varargin)
%TYPEDOPTIONS As options, where each row of the table gives a type up to two options of its own: first and second.
row = [];
if ischar(type) && isrow(type)
    row = find(strcmpi(type, table(:, 1)));
end
if isempty(row)
    error('bicmid:value', 'type must be one of: %s', strjoin(table(:, 1)', ', '));
end
own = table{row, 2};
values = bicmid.internal.options(given, own{:}, varargin{:});
found = {[], []};
for k = 1:numel(own) / 2
    found{k} = values.(own{2 * k - 1});
end
[first, second] = found{:};
end
