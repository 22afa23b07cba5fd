classdef Parts < bicmid.internal.Handle
    %PARTS The keys and blocks that bicmid.Link's arguments give. They need not make a whole link.
    properties (SetAccess = private)
        Blocks = struct() % Any of Code, Mapping, Interleaver, Channel and Doping.
        DopingShares = []
    end
    methods
        function self = Parts(varargin)
            self.own(bicmid_mex('settings_create'));
            if nargin > 0 && startsWithBase(varargin)
                self.load(bicmid.internal.text(varargin{1}));
                varargin(1) = [];
            end
            self.change(varargin);
        end

        function change(self, pairs)
            %CHANGE Apply name-value pairs. They take the place of whatever described the same block before.
            names = pairNames(pairs);
            for k = 1:numel(names)
                self.makeRoom(names{k}, names);
            end
            for k = 1:numel(names)
                value = bicmid.internal.text(pairs{2 * k});
                if ~any(names{k} == '.') % An empty value unsets a key, but is no block.
                    bicmid.internal.refuseEmpty(names{k}, value);
                end
                self.put(names{k}, value);
            end
            if isfield(self.Blocks, 'Doping') == isempty(self.DopingShares)
                error('bicmid:option', 'Doping and DopingShares go together');
            end
        end

        function unset(self, pattern)
            %UNSET Take away the keys that match a regular expression.
            table = bicmid_mex('settings_keys', self.Id);
            for key = table(fits(table(:, 1), pattern), 1)'
                bicmid_mex('settings_set', self.Id, key{1}, '');
            end
        end

        function text = value(self, key)
            %VALUE A key's text, or '' if it is unset.
            table = bicmid_mex('settings_keys', self.Id);
            text = ['' table{strcmp(table(:, 1), key), 2}];
        end

        function yes = hasBlocks(self)
            yes = ~isempty(fieldnames(self.Blocks));
        end

        function yes = hasCode(self)
            table = bicmid_mex('settings_keys', self.Id);
            yes = isfield(self.Blocks, 'Code') || any(fits(table(:, 1), '^code\.'));
        end

        function dropCode(self)
            %DROPCODE Keep only the frame's length, for a search that makes a code of its own.
            if isfield(self.Blocks, 'Code')
                self.change({'frame.bits', self.Blocks.Code.InfoBits});
            end
            self.dropBlock('Interleaver');
            self.unset('^(code|interleaver)\.');
            if ~isempty(self.value('frame.bits'))
                self.put('code.type', 'none');
            end
        end

        function made = builder(self)
            made = bicmid.internal.Owned(bicmid_mex('builder_create'));
            % Some keys need the blocks, and the keys of a waveform bring a channel that the block must replace.
            self.give(made);
            bicmid_mex('builder_apply', made.Id, self.Id);
            self.give(made);
        end
    end
    methods (Access = private)
        function load(self, base)
            if isa(base, 'bicmid.Link')
                bicmid_mex('link_sizes', base.Id); % Refuses a link that has been freed.
                bicmid_mex('settings_read_text', self.Id, bicmid_mex('settings_text', base.Parts.Id));
                self.Blocks = base.Parts.Blocks;
                self.DopingShares = base.Parts.DopingShares;
            elseif ischar(base) && size(base, 1) == 1
                [file, unknown] = bicmid.internal.linkFile(base);
                if unknown
                    error('bicmid:system', 'no link file or example is named "%s"; see bicmid.Link.examples()', base);
                end
                bicmid_mex('settings_read_file', self.Id, file);
            else
                error('bicmid:type', 'link must be a bicmid.Link or the name of a link file, not a %s', class(base));
            end
        end

        function makeRoom(self, name, names)
            table = blockKeys();
            for row = 1:size(table, 1)
                [block, pattern] = table{row, :};
                if strcmp(name, block)
                    rivals = names(fits(names, pattern));
                    if ~isempty(rivals)
                        error('bicmid:option', 'give either %s or %s, not both', block, rivals{1});
                    end
                    self.unset(pattern);
                elseif fits({name}, pattern)
                    self.dropBlock(block);
                    if strcmp(block, 'Mapping')
                        self.unset(pattern);
                    end
                end
            end
            if strcmp(name, 'Doping')
                self.unset('^mapping\.doping_share$');
            end
        end

        function put(self, name, value)
            if strcmp(name, 'DopingShares') || (strcmp(name, 'mapping.doping_share') && isfield(self.Blocks, 'Doping'))
                if ischar(value)
                    value = sscanf(strrep(value, ',', ' '), '%f');
                end
                self.DopingShares = value;
                self.unset('^mapping\.doping_share$');
            elseif any(name == '.')
                bicmid_mex('settings_set', self.Id, name, bicmid.internal.keyText(name, value));
            elseif strcmp(name, 'Mapping') && ischar(value)
                self.dropBlock(name);
                self.put('mapping.name', value);
            elseif strcmp(name, 'Mapping')
                self.Blocks.Mapping = bicmid.internal.mapping(value, name);
            elseif strcmp(name, 'Doping')
                if ~iscell(value)
                    value = {value};
                end
                self.Blocks.Doping = cellfun(@(each) bicmid.internal.mapping(each, name), value, ...
                                             'UniformOutput', false);
            else
                self.Blocks.(name) = value;
            end
        end

        function dropBlock(self, name)
            if isfield(self.Blocks, name)
                self.Blocks = rmfield(self.Blocks, name);
                if strcmp(name, 'Doping')
                    self.DopingShares = [];
                end
            end
        end

        function give(self, builder)
            for name = fieldnames(self.Blocks)'
                bicmid_mex('builder_set', builder.Id, name{1}, bicmid.internal.id(self.Blocks.(name{1})), ...
                           self.DopingShares);
            end
        end
    end
end

function table = blockKeys()
% Each block, and the keys that describe the same.
table = {'Code', '^(frame|code)\.'
         'Mapping', '^mapping\.(name|points|file)$'
         'Interleaver', '^interleaver\.'
         'Channel', '^channel\.(?!waveform$|subcarriers$|block_length$|prefix$)'
         'Doping', '^mapping\.doping$'};
end

function names = blockNames()
table = blockKeys();
names = [table(:, 1)' {'DopingShares'}];
end

function yes = fits(names, pattern)
yes = ~cellfun('isempty', regexp(names, pattern, 'once'));
end

function yes = startsWithBase(given)
% A base is told from a name by its looks, so that a pair without its value gets the right error.
first = bicmid.internal.text(given{1});
table = bicmid_mex('key_table');
names = [table(:, 1)' blockNames()];
if ~ischar(first) || size(first, 1) ~= 1
    yes = true;
elseif mod(numel(given), 2) == 1
    yes = ~any(strcmpi(first, names)) || isfile(bicmid.internal.linkFile(first));
else
    yes = ~any(strcmpi(first, names)) && isfile(bicmid.internal.linkFile(first));
end
end

function names = pairNames(pairs)
blocks = blockNames();
names = cellfun(@bicmid.internal.text, pairs(1:2:end), 'UniformOutput', false);
for k = 1:numel(names)
    if ~ischar(names{k}) || size(names{k}, 1) ~= 1
        error('bicmid:option', 'expected a key such as ''frame.bits'', not a %s', class(names{k}));
    elseif any(names{k} == '.')
        names{k} = lower(names{k});
    elseif any(strcmpi(names{k}, blocks))
        names{k} = blocks{strcmpi(names{k}, blocks)};
    else
        error('bicmid:option', '''%s'' is neither a key such as ''frame.bits'' nor one of: %s', names{k}, ...
              strjoin(blocks, ', '));
    end
end
if mod(numel(pairs), 2) == 1
    error('bicmid:option', '%s has no value', names{end});
end
end
