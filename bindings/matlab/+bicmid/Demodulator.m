classdef Demodulator < bicmid.internal.Handle
    %DEMODULATOR The demapper of every mapping of a modulation, joined with its accumulator.
    %   d = bicmid.Demodulator(modulation)
    %     'Metric'  'exact' (default) or 'max-log'
    %
    %   extrinsic = d.run(received, n0) gives an LLR for each bit that entered the modulation, one frame a column.
    %   n0 is the variance of the complex noise: one value, or one for each sample.
    %     'Prior'   one LLR for each bit
    %     'Gains'   one complex gain for each sample, or one for all
    %
    %   Example:
    %     m = bicmid.Modulation(8, 'qam16-gray', 'Accumulator', 4);
    %     d = bicmid.Demodulator(m);
    %     llr = d.run(m.map([0 1 1 0 1 0 0 1]'), 0.1)
    %
    %   See also bicmid.Modulation, bicmid.Demapper.
    methods
        function self = Demodulator(modulation, varargin)
            bicmid.internal.required(nargin, 'modulation');
            options = bicmid.internal.options(varargin, 'Metric', 'exact');
            self.own(bicmid_mex('demodulator_create', bicmid.internal.id(modulation), options.Metric));
        end

        function extrinsic = run(self, received, n0, varargin)
            %RUN The extrinsic LLR of every bit.
            bicmid.internal.required(nargin, 'demodulator', 'received', 'n0');
            options = bicmid.internal.options(varargin, 'Prior', [], 'Gains', []);
            extrinsic = bicmid_mex('demodulator_run', self.Id, received, n0, options.Prior, options.Gains);
        end
    end
end
