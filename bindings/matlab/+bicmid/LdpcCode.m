classdef LdpcCode < bicmid.Code
    %LDPCCODE The code of the words c with mod(H * c, 2) = 0, and its systematic encoder.
    %   code = bicmid.LdpcCode(matrix) takes a bicmid.Matrix, a full or sparse H, or a file's name. Its decoder runs
    %   sum-product, or scaled min-sum with the metric 'max-log'.
    %     'Schedule'    'layered' (default) or 'flooding'
    %     'Iterations'  the most in one run of the decoder (default 50)
    %     'Scale'       min-sum's factor (default 0.75)
    %
    %   code.infoColumns() gives the column of H that carries each information bit.
    %
    %   Example:
    %     code = bicmid.LdpcCode([1 1 0 1 1 0 0; 1 0 1 1 0 1 0; 0 1 1 1 0 0 1]);
    %     word = code.encode([1 0 1 1]')
    %
    %   See also bicmid.Code, bicmid.Decoder, bicmid.Matrix.
    methods
        function self = LdpcCode(matrix, varargin)
            bicmid.internal.required(nargin, 'matrix');
            options = bicmid.internal.options(varargin, 'Schedule', 'layered', 'Iterations', 50, 'Scale', 0.75);
            if ~isa(matrix, 'bicmid.internal.Handle')
                matrix = bicmid.Matrix(matrix);
            end
            self.create('code_ldpc', bicmid.internal.id(matrix), options.Schedule, options.Iterations, options.Scale);
        end

        function columns = infoColumns(self)
            %INFOCOLUMNS The column of the matrix that carries each information bit.
            columns = bicmid_mex('code_info_columns', self.Id);
        end
    end
end
