classdef Modulation < bicmid.internal.Handle
    %MODULATION How a frame of bits becomes symbols: the doped accumulator, then one or more mappings.
    %   m = bicmid.Modulation(bits, mapping) is for frames of that many bits. Zeros fill the last symbol.
    %     'Doping'        a mapping, or a cell array of them, for the first symbols of the frame
    %     'DopingShares'  the share of the symbols that each of them takes
    %     'Accumulator'   P: the accumulator's state replaces every P-th bit (default 0: none)
    %
    %   x = m.map(bits) maps one frame a column.
    %
    %   Example:
    %     m = bicmid.Modulation(1000, 'qam4-em5', 'Doping', 'bpsk', 'DopingShares', 0.02, 'Accumulator', 50);
    %     x = m.map(bicmid.randomBits(1000, 3));
    %
    %   See also bicmid.Demodulator, bicmid.Mapping.
    properties (SetAccess = private)
        Bits % In a frame, without the padding.
        Symbols % In a frame.
        Samples % In a frame: one for each symbol, or M with an orthogonal mapping.
    end
    methods
        function self = Modulation(bits, mapping, varargin)
            bicmid.internal.required(nargin, 'bits', 'mapping');
            options = bicmid.internal.options(varargin, 'Doping', {}, 'DopingShares', [], 'Accumulator', 0);
            mapping = bicmid.internal.mapping(mapping, 'mapping');
            doping = options.Doping;
            if ~iscell(doping)
                doping = {doping};
            end
            for k = 1:numel(doping)
                doping{k} = bicmid.internal.mapping(doping{k}, 'Doping');
            end
            self.own(bicmid_mex('modulation_create', bits, bicmid.internal.id(mapping), bicmid.internal.id(doping), ...
                                options.DopingShares, options.Accumulator));
            [self.Bits, self.Symbols, self.Samples] = bicmid_mex('modulation_sizes', self.Id);
        end

        function samples = map(self, bits)
            %MAP Turn frames of bits into complex samples.
            bicmid.internal.required(nargin, 'modulation', 'bits');
            samples = bicmid_mex('modulation_map', self.Id, bits);
        end
    end
end
