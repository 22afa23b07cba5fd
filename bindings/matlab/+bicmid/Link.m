classdef Link < bicmid.internal.Handle
    %LINK A whole system: code, interleaver, mapping, channel and the receiver's options.
    %   link = bicmid.Link(file) reads a link file. bicmid.Link.examples() lists names that work from any folder.
    %   link = bicmid.Link('section.key', value, ...) sets the keys of a link file; bicmid.Link.keys() lists them.
    %     A value is text, numbers or a cell of names, and [] unsets the key. Generators are written in octal digits.
    %   link = bicmid.Link(fileOrLink, 'section.key', value, ...) starts from a file or a link.
    %
    %   Blocks can take the place of their keys:
    %     'Code', 'Mapping', 'Interleaver', 'Channel' (a channel model)
    %     'Doping' (a mapping or a cell of them) with 'DopingShares' (of the symbols, one each)
    %
    %   link.write(file) saves a link that is made of keys alone.
    %   Wherever a function takes a link, a file name or a cell of these arguments will do.
    %
    %   Example:
    %     link = bicmid.Link('frame.bits', 1000, 'code.degrees', 5, 'mapping.name', 'qam4-em5');
    %     faded = bicmid.Link(link, 'channel.type', 'rayleigh');
    %     faded.Efficiency
    %
    %   See also bicmid.sim, bicmid.Transmitter, bicmid.Receiver, bicmid.exitChart.
    properties (SetAccess = private)
        InfoBits % The information bits in a frame, as it was built.
        CodedBits % The coded bits in a frame.
        Symbols % The data symbols in a frame, of all antennas.
        SentSamples % The complex samples that the transmitter gives for a frame.
        ReceivedSamples % The complex samples that the receiver takes for a frame.
        Gains % The complex gains that the receiver takes for a frame: none on AWGN.
        IsFading % Whether the gains differ from frame to frame.
        Efficiency % Information bits a symbol. Eb/N0 = Es/N0 / Efficiency.
        Iterations % The most that the receiver runs.
        Metric % 'exact' or 'max-log'.
        Text = '' % The link file; empty if the link has blocks.
    end
    properties (Hidden, Transient, SetAccess = private)
        Parts
    end
    methods
        function self = Link(varargin)
            bicmid.internal.required(nargin, 'file or keys');
            parts = varargin{1};
            if ~isa(parts, 'bicmid.internal.Parts')
                parts = bicmid.internal.Parts(varargin{:});
            end
            if parts.hasBlocks()
                builder = parts.builder();
                self.own(bicmid_mex('link_from_builder', builder.Id));
            else
                self.own(bicmid_mex('link_from_settings', parts.Id));
                self.Text = bicmid_mex('settings_text', parts.Id);
            end
            self.Parts = parts;
            sizes = bicmid_mex('link_sizes', self.Id);
            for name = fieldnames(sizes)'
                self.(name{1}) = sizes.(name{1});
            end
        end

        function write(self, file)
            %WRITE Save the link as a link file. A failure keeps the old file.
            bicmid.internal.required(nargin, 'link', 'file');
            if isempty(self.Text)
                error('bicmid:unsupported', 'a link that has blocks cannot be written; describe it by keys');
            end
            bicmid.internal.replaceFile(bicmid.internal.text(file), self.Text);
        end
    end
    methods (Static)
        function table = keys()
            %KEYS Print every key with its default and meaning, or return them as three columns.
            list = bicmid_mex('key_table');
            if nargout > 0
                table = list;
                return
            end
            for k = 1:size(list, 1)
                fprintf('%-22s %s', list{k, 1}, list{k, 3});
                if ~isempty(list{k, 2})
                    fprintf(' Default: %s.', list{k, 2});
                end
                fprintf('\n');
            end
        end

        function names = examples()
            %EXAMPLES The names of the example links.
            files = dir(fullfile(bicmid.internal.exampleFolder(), '*.ini'));
            names = regexprep({files.name}', '\.ini$', '');
        end
    end
end
