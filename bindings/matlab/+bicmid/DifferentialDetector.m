classdef DifferentialDetector < bicmid.internal.Handle
    %DIFFERENTIALDETECTOR Turns differential samples and prior LLRs into extrinsic LLRs.
    %   d = bicmid.DifferentialDetector(differential)
    %     'Metric'   'exact' (default) or 'max-log'
    %     'Phase'    'known' (default), or 'unknown' and steady for a block
    %     'Receive'  the antennas (default 1), whose values alternate in a column
    %
    %   extrinsic = d.run(received, n0), one frame a column.
    %     'Prior'    one LLR for each bit
    %     'Gains'    one complex gain for each block and antenna, or one for all
    %
    %   Example:
    %     m = bicmid.Modulation(4, 'bpsk');
    %     dpsk = bicmid.Differential(m);
    %     d = bicmid.DifferentialDetector(dpsk, 'Phase', 'unknown');
    %     llr = d.run(exp(2i) * dpsk.encode(m.map([0 1 1 0]')), 0.1)
    %
    %   See also bicmid.Differential.
    methods
        function self = DifferentialDetector(differential, varargin)
            bicmid.internal.required(nargin, 'differential');
            options = bicmid.internal.options(varargin, 'Metric', 'exact', 'Phase', 'known', 'Receive', 1);
            self.own(bicmid_mex('differential_detector_create', bicmid.internal.id(differential), options.Metric, ...
                                options.Phase, options.Receive));
        end

        function extrinsic = run(self, received, n0, varargin)
            %RUN The extrinsic LLR of every bit.
            bicmid.internal.required(nargin, 'detector', 'received', 'n0');
            options = bicmid.internal.options(varargin, 'Prior', [], 'Gains', []);
            extrinsic = bicmid_mex('differential_detector_run', self.Id, received, n0, options.Prior, options.Gains);
        end
    end
end
