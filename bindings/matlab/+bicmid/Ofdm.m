classdef Ofdm < bicmid.internal.Handle
    %OFDM OFDM with a cyclic prefix. Both transforms keep the energy of signal and noise.
    %   o = bicmid.Ofdm(subcarriers, prefix). The subcarriers are in the order of fft.
    %
    %   samples = o.modulate(symbols) and symbols = o.demodulate(samples) take columns of whole blocks.
    %     'Antennas'  (default 1), whose values alternate in a column
    %   gains = o.response(response) turns the taps that a bicmid.Channel gives into a gain for each subcarrier.
    %     'Taps'      in a block (default: a column is one block)
    %     'Transmit', 'Receive'  the antennas (default 1)
    %
    %   Example:
    %     o = bicmid.Ofdm(4, 1);
    %     c = bicmid.Channel('fixed', 'Taps', [1 0.5]);
    %     [y, taps] = c.run(o.modulate([1; -1; -1; 1]), 0);
    %     x = o.demodulate(y) ./ o.response(taps)
    %
    %   See also bicmid.Channel, bicmid.fastFftLength.
    methods
        function self = Ofdm(subcarriers, prefix)
            bicmid.internal.required(nargin, 'subcarriers', 'prefix');
            self.own(bicmid_mex('ofdm_create', subcarriers, prefix));
        end

        function samples = modulate(self, symbols, varargin)
            %MODULATE Turn symbols into samples, with a prefix before each block.
            bicmid.internal.required(nargin, 'ofdm', 'symbols');
            options = bicmid.internal.options(varargin, 'Antennas', 1);
            samples = bicmid_mex('ofdm_modulate', self.Id, symbols, options.Antennas);
        end

        function symbols = demodulate(self, samples, varargin)
            %DEMODULATE Undo modulate.
            bicmid.internal.required(nargin, 'ofdm', 'samples');
            options = bicmid.internal.options(varargin, 'Antennas', 1);
            symbols = bicmid_mex('ofdm_demodulate', self.Id, samples, options.Antennas);
        end

        function gains = response(self, taps, varargin)
            %RESPONSE Turn impulse responses into the gains of the subcarriers.
            bicmid.internal.required(nargin, 'ofdm', 'response');
            options = bicmid.internal.options(varargin, 'Taps', [], 'Transmit', 1, 'Receive', 1);
            gains = bicmid_mex('ofdm_response', self.Id, taps, options.Taps, options.Transmit, options.Receive);
        end
    end
end
