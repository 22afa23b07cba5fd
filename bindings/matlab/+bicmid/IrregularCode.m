classdef IrregularCode < bicmid.Code
    %IRREGULARCODE Several subcodes, each over a share of the frame.
    %   code = bicmid.IrregularCode({code1, code2, ...}) puts any codes one after another.
    %   code = bicmid.IrregularCode(infoBits, shares) gives each built-in convolutional subcode a share of the coded
    %   bits.
    %     'Rates'  the subcodes' rates (default: all of bicmid.IrregularCode.rates())
    %
    %   Example:
    %     code = bicmid.IrregularCode(1000, [0.5 0.5], 'Rates', [0.3 0.7]);
    %     rate = code.Rate
    %
    %   See also bicmid.Code, bicmid.Decoder.
    methods
        function self = IrregularCode(first, shares, varargin)
            bicmid.internal.required(nargin, 'subcodes or infoBits');
            if nargin == 1
                self.create('code_irregular', bicmid.internal.id(first));
            else
                options = bicmid.internal.options(varargin, 'Rates', []);
                self.create('code_irregular_convolutional', first, shares, options.Rates);
            end
        end
    end
    methods (Static)
        function values = rates()
            %RATES The rates of the built-in subcodes.
            values = bicmid_mex('subcode_rates');
        end
    end
end
