classdef Channel < bicmid.internal.Handle
    %CHANNEL Noise, fading and multipath. Each pair of antennas fades on its own, with a mean energy of 1.
    %   c = bicmid.Channel(type) has one of these types, with its options.
    %     'awgn', 'rayleigh'
    %     'rician'       'K': the direct over the scattered power, not in dB
    %     'nakagami'     'M'
    %     'fixed'        'Taps': complex, and scaled to unit energy
    %     'paths'        'Powers', 'Delays' (in symbols; default 0, 1, 2, ...): Rayleigh paths, drawn once a frame
    %     'profile'      'Name' (gsm-tu6, hiperlan2-a, epa, eva or etu), 'SymbolRate'
    %   Every type takes
    %     'Transmit', 'Receive'  the antennas (default 1), whose values alternate in a column
    %     'BlockLength'  the instants for which the gains hold still (default: 1 with one tap, else the frame)
    %     'Fades'        this many independent draws a frame, spread over its blocks
    %     'Doppler'      the largest shift over the symbol rate; the gains move from block to block
    %     'Rolloff'      of a raised-cosine pulse, which spreads Rayleigh paths over the taps
    %     'Seed'         (default 1)
    %
    %   [received, gains] = c.run(sent, n0) sends one frame a column. n0 is the variance of the complex noise. A
    %   frame's gains are reshape(gains, Transmit, Receive, Taps, []), block by block, and [] on AWGN. The draw
    %   depends only on the seed, n0 and the frame's number, which counts up in c.Frame. Set that to repeat a draw.
    %
    %   Example:
    %     c = bicmid.Channel('rayleigh');
    %     [y, g] = c.run([1; -1; 1], 0.1);
    %     d = bicmid.Demapper('bpsk');
    %     llr = d.run(y, 0.1, 'Gains', g)
    %
    %   See also bicmid.Equalizer, bicmid.Ofdm, bicmid.MimoDetector.
    properties
        Seed % Of all draws.
        Frame = 0 % The number of the next frame.
    end
    properties (SetAccess = private)
        Transmit % Antennas.
        Receive % Antennas.
        Taps % The length of the impulse response: 1 for flat fading, and 0 for AWGN.
        BlockLength % In instants, or [] for the default.
    end
    methods
        function self = Channel(type, varargin)
            bicmid.internal.required(nargin, 'type');
            type = bicmid.internal.text(type);
            table = {'awgn', {}; 'rayleigh', {}; 'rician', {'K', []}; 'nakagami', {'M', []}; 'fixed', {'Taps', []}
                     'paths', {'Powers', [], 'Delays', []}; 'profile', {'Name', [], 'SymbolRate', []}};
            [options, first, second] = bicmid.internal.typedOptions(type, table, varargin, 'Transmit', 1, ...
                'Receive', 1, 'BlockLength', [], 'Fades', [], 'Doppler', [], 'Seed', 1, 'Rolloff', []);
            [id, self.Taps] = bicmid_mex('channel_create', type, first, second, options.Transmit, options.Receive, ...
                                         options.Fades, options.Doppler, options.BlockLength, options.Seed, ...
                                         options.Rolloff);
            self.own(id);
            self.Transmit = double(options.Transmit);
            self.Receive = double(options.Receive);
            self.BlockLength = options.BlockLength;
            self.Seed = options.Seed;
        end

        function [received, gains] = run(self, sent, n0)
            %RUN Send frames through new draws of the channel.
            bicmid.internal.required(nargin, 'channel', 'sent', 'n0');
            command = {'channel_run', self.Id, sent, n0, self.BlockLength, self.Seed, self.Frame};
            if nargout < 2
                received = bicmid_mex(command{:});
            else
                [received, gains] = bicmid_mex(command{:});
            end
            if isrow(sent)
                self.Frame = self.Frame + 1;
            else
                self.Frame = self.Frame + size(sent, 2);
            end
        end
    end
end
