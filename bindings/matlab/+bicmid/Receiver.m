classdef Receiver < bicmid.internal.Handle
    %RECEIVER Iterates between detector and decoder.
    %   r = bicmid.Receiver(link)
    %   [bits, llr, iterations] = r.run(received, n0) decodes each column of link.ReceivedSamples samples. n0 is the
    %   variance of the complex noise. Short frames run side by side, so give many in one call.
    %     'Gains'  link.Gains complex gains a frame, as bicmid.LinkChannel gives them
    %
    %   Example:
    %     link = bicmid.Link('convolutional');
    %     t = bicmid.Transmitter(link);
    %     c = bicmid.LinkChannel(link);
    %     r = bicmid.Receiver(link);
    %     bits = rand(link.InfoBits, 2) < 0.5;
    %     errors = sum(r.run(c.run(t.run(bits), 0.1), 0.1) ~= bits)
    %
    %   See also bicmid.Link, bicmid.Transmitter, bicmid.LinkChannel.
    methods
        function self = Receiver(link)
            bicmid.internal.required(nargin, 'link');
            link = bicmid.internal.linkOf(link);
            self.own(bicmid_mex('receiver_create', link.Id));
        end

        function varargout = run(self, received, n0, varargin)
            %RUN The decided bits, their LLRs, and the iterations that each frame took.
            bicmid.internal.required(nargin, 'receiver', 'received', 'n0');
            options = bicmid.internal.options(varargin, 'Gains', []);
            [varargout{1:max(nargout, 1)}] = bicmid_mex('receiver_run', self.Id, received, n0, options.Gains);
        end
    end
end
