classdef Equalizer < bicmid.internal.Handle
    %EQUALIZER The frequency-domain soft-cancellation MMSE equalizer, for blocks with a cyclic prefix.
    %   e = bicmid.Equalizer(blockLength, prefix, taps). The prefix is at least taps - 1.
    %     'Transmit', 'Receive'  the antennas (default 1), whose values alternate in a column
    %
    %   [estimate, noise] = e.run(received, gains, n0) takes whole blocks with their prefixes, and each block's taps,
    %   as a bicmid.Channel gives them. Each estimate is the sent symbol plus noise of the given variance.
    %     'Mean', 'Variance'  the soft symbols, without prefixes (default 0 and 1)
    %
    %   Example:
    %     x = [1; -1; -1; 1];
    %     c = bicmid.Channel('fixed', 'Taps', [1 0.5]);
    %     [y, taps] = c.run([x(end); x], 0.01);
    %     e = bicmid.Equalizer(4, 1, 2);
    %     [z, noise] = e.run(y, taps, 0.01)
    %
    %   See also bicmid.Demapper, bicmid.Channel, bicmid.fastFftLength.
    methods
        function self = Equalizer(blockLength, prefix, taps, varargin)
            bicmid.internal.required(nargin, 'blockLength', 'prefix', 'taps');
            options = bicmid.internal.options(varargin, 'Transmit', 1, 'Receive', 1);
            self.own(bicmid_mex('equalizer_create', blockLength, prefix, taps, options.Transmit, options.Receive));
        end

        function [estimate, noise] = run(self, received, gains, n0, varargin)
            %RUN An estimate of each symbol, which ignores that symbol's own mean, and its noise variance.
            bicmid.internal.required(nargin, 'equalizer', 'received', 'gains', 'n0');
            options = bicmid.internal.options(varargin, 'Mean', [], 'Variance', []);
            [estimate, noise] = bicmid_mex('equalizer_run', self.Id, received, gains, n0, options.Mean, ...
                                           options.Variance);
        end
    end
end
