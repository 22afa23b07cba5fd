classdef Demapper < bicmid.internal.Handle
    %DEMAPPER Turns samples and prior LLRs into extrinsic LLRs. An LLR is ln P(0)/P(1).
    %   d = bicmid.Demapper(mapping) takes a bicmid.Mapping, a name or points.
    %     'Metric'  'exact' (default) or 'max-log'
    %
    %   extrinsic = d.run(received, n0) gives all LLRs of one symbol, then the next, one frame a column. n0 is the
    %   variance of the complex noise: one value, or one for each sample. Single samples give single LLRs.
    %     'Prior'   one LLR for each bit; an infinite one is a known bit
    %     'Gains'   one complex gain for each sample, or one for all
    %
    %   [mean, variance] = d.softSymbols(prior) gives each symbol's mean and variance from the LLRs of its bits.
    %
    %   Example:
    %     d = bicmid.Demapper('qam16-gray');
    %     llr = d.run([0.3+0.9i; -1-0.2i], 0.1)
    %
    %   See also bicmid.Mapping, bicmid.Demodulator.
    methods
        function self = Demapper(mapping, varargin)
            bicmid.internal.required(nargin, 'mapping');
            options = bicmid.internal.options(varargin, 'Metric', 'exact');
            mapping = bicmid.internal.mapping(mapping, 'mapping');
            self.own(bicmid_mex('demapper_create', bicmid.internal.id(mapping), options.Metric));
        end

        function extrinsic = run(self, received, n0, varargin)
            %RUN The extrinsic LLR of every bit.
            if nargin < 3
                bicmid.internal.required(nargin, 'demapper', 'received', 'n0');
            end
            options = bicmid.internal.options(varargin, 'Prior', [], 'Gains', []);
            extrinsic = bicmid_mex('demapper_run', self.Id, received, n0, options.Prior, options.Gains);
        end

        function [average, variance] = softSymbols(self, prior)
            %SOFTSYMBOLS The mean and the variance of each symbol.
            bicmid.internal.required(nargin, 'demapper', 'prior');
            [average, variance] = bicmid_mex('demapper_soft_symbols', self.Id, prior);
        end
    end
end
