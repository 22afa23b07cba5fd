function text = keyText(key, value)
%KEYTEXT A value as a link file writes it. A matrix has its rows parted by /.
if ischar(value) && size(value, 1) <= 1
    text = value;
elseif iscellstr(value) || isa(value, 'string')
    text = strjoin(cellfun(@word, reshape(cellstr(value), 1, []), 'UniformOutput', false), ' ');
elseif ~(isnumeric(value) || islogical(value)) || issparse(value) || ndims(value) > 2
    error('bicmid:type', '%s must be text, a cell of names, or a full matrix of numbers', key);
elseif any(~isfinite(value(:)))
    error('bicmid:value', '%s must be finite, and not NaN', key);
elseif isempty(value)
    text = '';
elseif strcmp(key, 'mapping.differential') && isscalar(value) && (value == 0 || value == 1)
    answers = {'no', 'yes'};
    text = answers{value + 1};
elseif strcmp(key, 'code.puncture') && all(value(:) == 0 | value(:) == 1)
    text = rowsText(value, '', ' / ');
elseif strcmp(key, 'code.segments')
    text = rowsText(value, ':', ' ');
elseif isvector(value)
    text = rowsText(value(:).', ' ', '');
elseif strcmp(key, 'code.generators')
    text = rowsText(value, ' ', ' / ');
else
    error('bicmid:shape', '%s must be a vector, not %d by %d', key, size(value, 1), size(value, 2));
end
end

function text = word(text)
if any(text == ' ' | text == ',' | text == '"')
    text = ['"' strrep(text, '"', '""') '"'];
end
end

function text = rowsText(matrix, within, between)
lines = cell(1, size(matrix, 1));
for k = 1:numel(lines)
    row = matrix(k, :);
    if isa(row, 'uint64') || isa(row, 'int64')
        line = sprintf(['%d' within], row);
    elseif isreal(matrix)
        line = sprintf([numberFormat(row, '%') within], row);
    else
        parts = [real(row); imag(row)];
        line = sprintf([numberFormat(parts, '%') numberFormat(parts, '%+') 'i' within], parts);
    end
    lines{k} = line(1:end - numel(within));
end
text = strjoin(lines, between);
end

function format = numberFormat(values, start)
% The shortest of three formats that loses nothing, so that 0.58 stays 0.58.
if islogical(values)
    values = double(values);
end
for digits = {'.7g', '.15g', '.17g'}
    format = [start digits{1}];
    if isequal(cast(sscanf(sprintf([format ' '], values), '%f'), class(values)), values(:)) && ...
            all(abs(values(:)) < 1e7 | ~strcmp(digits{1}, '.7g'))
        return
    end
end
end
