classdef Decoder < bicmid.internal.Handle
    %DECODER Turns the LLRs of any code's bits into extrinsic and information LLRs. An LLR is ln P(0)/P(1).
    %   d = bicmid.Decoder(code)
    %     'Metric'  'exact' (default), 'max-log', or for a convolutional code 'viterbi', which gives decisions:
    %               information LLRs of +1 or -1, and the codeword as infinite LLRs
    %
    %   [extrinsic, info] = d.run(llr) gives what the other bits say about each coded bit, and the posterior LLR of
    %   each information bit. Short frames run side by side, so give many in one call, one a column.
    %   bits = d.decode(llr) gives only the decisions.
    %
    %   Example:
    %     code = bicmid.ConvolutionalCode(4, 3, [7 5]);
    %     d = bicmid.Decoder(code);
    %     bits = d.decode(4 - 8 * code.encode([1 0 1 1]'))
    %
    %   See also bicmid.Code.
    methods
        function self = Decoder(code, varargin)
            bicmid.internal.required(nargin, 'code');
            options = bicmid.internal.options(varargin, 'Metric', 'exact');
            self.own(bicmid_mex('decoder_create', bicmid.internal.id(code), options.Metric));
        end

        function [extrinsic, info] = run(self, llr)
            %RUN The extrinsic LLRs of the coded bits, and the posterior LLRs of the information bits.
            bicmid.internal.required(nargin, 'decoder', 'llr');
            if nargout < 2
                extrinsic = bicmid_mex('decoder_run', self.Id, llr);
            else
                [extrinsic, info] = bicmid_mex('decoder_run', self.Id, llr);
            end
        end

        function bits = decode(self, llr)
            %DECODE The likelier value of each information bit.
            bicmid.internal.required(nargin, 'decoder', 'llr');
            info = bicmid_mex('decoder_info', self.Id, llr);
            bits = cast(info < 0, class(info));
        end
    end
end
