classdef Uncoded < bicmid.Code
    %UNCODED The code that sends its information bits as they are.
    %   code = bicmid.Uncoded(infoBits)
    %
    %   Example:
    %     code = bicmid.Uncoded(4);
    %     coded = code.encode([0 1 1 0]')
    %
    %   See also bicmid.Code.
    methods
        function self = Uncoded(infoBits)
            bicmid.internal.required(nargin, 'infoBits');
            self.create('code_uncoded', infoBits);
        end
    end
end
