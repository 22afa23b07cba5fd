classdef Transmitter < bicmid.internal.Handle
    %TRANSMITTER Encodes, interleaves and modulates.
    %   t = bicmid.Transmitter(link)
    %   sent = t.run(bits) turns each column of link.InfoBits bits into link.SentSamples complex samples of mean
    %   energy 1. Single bits give single samples.
    %
    %   Example:
    %     link = bicmid.Link('convolutional');
    %     t = bicmid.Transmitter(link);
    %     sent = t.run(rand(link.InfoBits, 3) < 0.5);
    %
    %   See also bicmid.Link, bicmid.LinkChannel, bicmid.Receiver.
    methods
        function self = Transmitter(link)
            bicmid.internal.required(nargin, 'link');
            link = bicmid.internal.linkOf(link);
            self.own(bicmid_mex('transmitter_create', link.Id));
        end

        function sent = run(self, bits)
            %RUN The samples of each frame.
            bicmid.internal.required(nargin, 'transmitter', 'bits');
            sent = bicmid_mex('transmitter_run', self.Id, bits);
        end
    end
end
