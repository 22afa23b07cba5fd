classdef MimoDetector < bicmid.internal.Handle
    %MIMODETECTOR Soft-cancellation MMSE detection of vectors y = H * x + noise.
    %   d = bicmid.MimoDetector(transmit, receive)
    %
    %   [estimate, noise] = d.run(received, gains, n0) takes columns of one or more vectors. For each vector, gains
    %   holds reshape(H.', [], 1), as a bicmid.Channel gives it. Each estimate is the sent symbol plus noise of the
    %   given variance.
    %     'Mean', 'Variance'  the soft symbols (default 0 and 1)
    %
    %   Example:
    %     c = bicmid.Channel('rayleigh', 'Transmit', 2, 'Receive', 3);
    %     [y, g] = c.run([1; -1], 0.01);
    %     d = bicmid.MimoDetector(2, 3);
    %     [z, noise] = d.run(y, g, 0.01)
    %
    %   See also bicmid.JointDemapper, bicmid.Demapper.
    methods
        function self = MimoDetector(transmit, receive)
            bicmid.internal.required(nargin, 'transmit', 'receive');
            self.own(bicmid_mex('mimo_create', transmit, receive));
        end

        function [estimate, noise] = run(self, received, gains, n0, varargin)
            %RUN An estimate of each symbol, which ignores that symbol's own mean, and its noise variance.
            bicmid.internal.required(nargin, 'detector', 'received', 'gains', 'n0');
            options = bicmid.internal.options(varargin, 'Mean', [], 'Variance', []);
            [estimate, noise] = bicmid_mex('mimo_run', self.Id, received, gains, n0, options.Mean, options.Variance);
        end
    end
end
