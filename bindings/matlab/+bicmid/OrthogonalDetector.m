classdef OrthogonalDetector < bicmid.internal.Handle
    %ORTHOGONALDETECTOR Turns the M samples of each FSK or PPM symbol, and prior LLRs, into extrinsic LLRs.
    %   d = bicmid.OrthogonalDetector(modulation)
    %     'Metric'   'exact' (default) or 'max-log'
    %     'Phase'    'known' (default) or 'unknown'
    %     'Receive'  the antennas (default 1), whose values alternate in a column
    %
    %   extrinsic = d.run(received, n0), one frame a column.
    %     'Prior'    one LLR for each bit
    %     'Gains'    one complex gain for each symbol and antenna, or one for all
    %
    %   Example:
    %     m = bicmid.Modulation(4, 'fsk4');
    %     d = bicmid.OrthogonalDetector(m, 'Phase', 'unknown');
    %     llr = d.run(exp(2i) * m.map([0 1 1 0]'), 0.1)
    %
    %   See also bicmid.Modulation.
    methods
        function self = OrthogonalDetector(modulation, varargin)
            bicmid.internal.required(nargin, 'modulation');
            options = bicmid.internal.options(varargin, 'Metric', 'exact', 'Phase', 'known', 'Receive', 1);
            self.own(bicmid_mex('orthogonal_detector_create', bicmid.internal.id(modulation), options.Metric, ...
                                options.Phase, options.Receive));
        end

        function extrinsic = run(self, received, n0, varargin)
            %RUN The extrinsic LLR of every bit.
            bicmid.internal.required(nargin, 'detector', 'received', 'n0');
            options = bicmid.internal.options(varargin, 'Prior', [], 'Gains', []);
            extrinsic = bicmid_mex('orthogonal_detector_run', self.Id, received, n0, options.Prior, options.Gains);
        end
    end
end
