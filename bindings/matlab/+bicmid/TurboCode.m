classdef TurboCode < bicmid.Code
    %TURBOCODE Two recursive convolutional codes in parallel, the second behind an interleaver.
    %   code = bicmid.TurboCode(first, interleaver) takes a bicmid.ConvolutionalCode with a systematic output. Each
    %   step sends the information bit and each code's parity bits. Both tails follow, as in LTE.
    %     'Second'      the second code (default: the first)
    %     'Iterations'  in one run of the decoder (default 8)
    %     'Scale'       with max-log, the factor on the LLRs that the two pass on (default 0.75)
    %     'Puncture'    one row of flags for each bit of a step; 1 sends the bit
    %
    %   Example:
    %     first = bicmid.ConvolutionalCode(40, 4, [13 15], 'Feedback', 13);
    %     code = bicmid.TurboCode(first, bicmid.Interleaver('qpp', 40, 'F1', 3, 'F2', 10));
    %     bits = code.CodedBits
    %
    %   See also bicmid.Code, bicmid.Decoder, bicmid.Interleaver.
    methods
        function self = TurboCode(first, interleaver, varargin)
            bicmid.internal.required(nargin, 'first', 'interleaver');
            options = bicmid.internal.options(varargin, 'Second', first, 'Iterations', 8, 'Scale', 0.75, ...
                                              'Puncture', []);
            self.create('code_turbo', bicmid.internal.id(first), bicmid.internal.id(options.Second), ...
                        bicmid.internal.id(interleaver), options.Iterations, options.Scale, options.Puncture);
        end
    end
end
