classdef Differential < bicmid.internal.Handle
    %DIFFERENTIAL Differential PSK: each block starts with a reference of 1, and each symbol turns the phase.
    %   d = bicmid.Differential(modulation)
    %     'BlockLength'  the symbols after each reference (default 0: the whole frame)
    %
    %   samples = d.encode(symbols) takes what the modulation's map gives.
    %
    %   Example:
    %     m = bicmid.Modulation(4, 'bpsk');
    %     d = bicmid.Differential(m);
    %     x = d.encode(m.map([0 1 1 0]'))
    %
    %   See also bicmid.DifferentialDetector.
    properties (SetAccess = private)
        Blocks % In a frame.
        Samples % In a frame: the symbols, and one reference for each block.
    end
    methods
        function self = Differential(modulation, varargin)
            bicmid.internal.required(nargin, 'modulation');
            options = bicmid.internal.options(varargin, 'BlockLength', 0);
            [id, self.Blocks, self.Samples] = bicmid_mex('differential_create', bicmid.internal.id(modulation), ...
                                                         options.BlockLength);
            self.own(id);
        end

        function samples = encode(self, symbols)
            %ENCODE Turn frames of symbols into samples of magnitude 1.
            bicmid.internal.required(nargin, 'differential', 'symbols');
            samples = bicmid_mex('differential_encode', self.Id, symbols);
        end
    end
end
