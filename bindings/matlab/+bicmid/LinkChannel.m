classdef LinkChannel < bicmid.internal.Handle
    %LINKCHANNEL A link's fading, multipath and noise.
    %   c = bicmid.LinkChannel(link)
    %     'Seed'   1 by default. A frame's draw is a function of the seed, n0 and the frame's number.
    %
    %   [received, gains] = c.run(sent, n0) sends each column as the next frame. n0 = 10^(-esn0 / 10); 0 adds no noise.
    %     'Frame'  the number of the first frame, counted from 0; by default c.Frame
    %
    %   gains = c.draw(n0, frame) gives the gains of one frame, which are those that it meets in bicmid.sim.
    %
    %   Example:
    %     link = bicmid.Link('convolutional', 'channel.type', 'rayleigh');
    %     c = bicmid.LinkChannel(link, 'Seed', 7);
    %     [received, gains] = c.run(ones(link.SentSamples, 2), 0.1);
    %
    %   See also bicmid.Transmitter, bicmid.Receiver.
    properties (SetAccess = private)
        Seed
        Frame = 0 % The number of the next frame.
    end
    methods
        function self = LinkChannel(link, varargin)
            bicmid.internal.required(nargin, 'link');
            options = bicmid.internal.options(varargin, 'Seed', 1);
            link = bicmid.internal.linkOf(link);
            self.own(bicmid_mex('link_channel_create', link.Id, options.Seed));
            self.Seed = options.Seed;
        end

        function [received, gains] = run(self, sent, n0, varargin)
            %RUN Send frames, one a column.
            bicmid.internal.required(nargin, 'channel', 'sent', 'n0');
            options = bicmid.internal.options(varargin, 'Frame', self.Frame);
            [next, received, gains] = bicmid_mex('link_channel_run', self.Id, sent, n0, self.Seed, options.Frame);
            self.Frame = next;
        end

        function gains = draw(self, n0, frame)
            %DRAW The gains of one frame.
            bicmid.internal.required(nargin, 'channel', 'n0', 'frame');
            gains = bicmid_mex('link_channel_draw', self.Id, n0, self.Seed, frame);
        end
    end
end
