classdef Code < bicmid.internal.Handle
    %CODE What every outer code has: InfoBits and CodedBits in a frame, as it was really built, and their Rate.
    %   coded = code.encode(bits) encodes one frame a column. A bicmid.Decoder decodes any code.
    %
    %   Example:
    %     code = bicmid.ConvolutionalCode(100, 3, [7 5]);
    %     coded = code.encode(bicmid.randomBits(code.InfoBits, 10));
    %
    %   See also bicmid.ConvolutionalCode, bicmid.RepetitionCode, bicmid.IrregularCode, bicmid.TurboCode,
    %   bicmid.LdpcCode, bicmid.Uncoded, bicmid.Decoder.
    properties (SetAccess = protected)
        InfoBits % In a frame.
        CodedBits % In a frame, with any tail.
        Rate % InfoBits / CodedBits.
    end
    methods
        function coded = encode(self, bits)
            %ENCODE Turn frames of information bits into frames of coded bits.
            bicmid.internal.required(nargin, 'code', 'bits');
            coded = bicmid_mex('code_encode', self.Id, bits);
        end
    end
    methods (Hidden, Access = protected)
        function create(self, varargin)
            self.own(bicmid_mex(varargin{:}));
            [self.InfoBits, self.CodedBits] = bicmid_mex('code_facts', self.Id);
            self.Rate = self.InfoBits / self.CodedBits;
        end
    end
end
