classdef ConvolutionalCode < bicmid.Code
    %CONVOLUTIONALCODE A convolutional code of rate k/n.
    %   code = bicmid.ConvolutionalCode(infoBits, trellis) takes a struct from poly2trellis.
    %   code = bicmid.ConvolutionalCode(infoBits, constraint, generators) takes the arguments of poly2trellis: one
    %   constraint length and one row of octal generators for each input.
    %     'Feedback'     with generators: one octal polynomial for each input
    %     'Termination'  'zero' (default), which adds a tail; 'none', as convenc; or 'tailbiting'
    %     'Puncture'     1 sends a bit: one row for each output, or one vector in the order of sending
    %
    %   code.isCatastrophic() tells whether a few channel errors can cause any number of bit errors.
    %
    %   Example:
    %     code = bicmid.ConvolutionalCode(6, 7, [171 133], 'Puncture', [1 1 0 1]);
    %     coded = code.encode([1 0 1 1 0 0]')
    %
    %   See also bicmid.Code, bicmid.Decoder.
    methods
        function self = ConvolutionalCode(infoBits, shape, varargin)
            bicmid.internal.required(nargin, 'infoBits', 'trellis');
            if isstruct(shape)
                fields = {'numInputSymbols', 'numOutputSymbols', 'numStates', 'nextStates', 'outputs'};
                if ~isscalar(shape) || ~all(isfield(shape, fields))
                    error('bicmid:type', 'trellis must be one struct with the fields %s', strjoin(fields, ', '));
                end
                options = bicmid.internal.options(varargin, 'Termination', 'zero', 'Puncture', []);
                self.create('code_trellis', infoBits, shape.numInputSymbols, shape.numOutputSymbols, ...
                            shape.numStates, shape.nextStates, shape.outputs, options.Termination, options.Puncture);
            elseif nargin < 3
                error('bicmid:type', 'trellis must be a struct, or a constraint length that generators follow');
            else
                options = bicmid.internal.options(varargin(2:end), 'Feedback', [], 'Termination', 'zero', ...
                                                  'Puncture', []);
                self.create('code_convolutional', infoBits, shape, varargin{1}, options.Feedback, ...
                            options.Termination, options.Puncture);
            end
        end

        function answer = isCatastrophic(self)
            %ISCATASTROPHIC Whether some input of infinite weight gives an output of finite weight.
            [~, ~, answer] = bicmid_mex('code_facts', self.Id);
        end
    end
end
