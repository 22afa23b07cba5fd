classdef Matrix < bicmid.internal.Handle
    %MATRIX A parity-check matrix: a row is a check, and a column is a bit of the codeword.
    %   m = bicmid.Matrix(H) takes a full or sparse matrix of zeros and ones.
    %   m = bicmid.Matrix(shifts, 'Lifting', z) is quasi-cyclic, with blocks of z rows; -1 is a zero block. Both take
    %     'Punctured'  one flag for each column of H or of shifts: 1 where the bits are not sent
    %   m = bicmid.Matrix([rows columns], 'Degrees', d) grows a matrix with few short cycles and these column degrees.
    %     'Shares'     the share of the columns that has each degree
    %     'Seed'       (default 1)
    %   m = bicmid.Matrix(file) reads an alist or a quasi-cyclic file.
    %
    %   [H, punctured] = m.toSparse()
    %
    %   Example:
    %     m = bicmid.Matrix([48 96], 'Degrees', 3);
    %     H = m.toSparse();
    %
    %   See also bicmid.LdpcCode.
    properties (SetAccess = private)
        Rows % The checks.
        Columns % The length of a codeword, with the punctured bits.
    end
    methods
        function self = Matrix(H, varargin)
            bicmid.internal.required(nargin, 'H');
            H = bicmid.internal.text(H);
            if ischar(H)
                if nargin > 1
                    error('bicmid:option', 'a matrix from a file takes no options');
                end
                command = {'matrix_read', H};
            elseif any(strcmpi(varargin(1:2:end), 'Degrees'))
                options = bicmid.internal.options(varargin, 'Degrees', [], 'Shares', [], 'Seed', 1);
                command = {'matrix_peg', H, options.Degrees, options.Shares, options.Seed};
            else
                options = bicmid.internal.options(varargin, 'Lifting', [], 'Punctured', []);
                if ~isempty(options.Lifting)
                    command = {'matrix_quasi_cyclic', H, options.Lifting, options.Punctured};
                elseif ~(isnumeric(H) || islogical(H)) || ~ismatrix(H) || nnz(H) == 0 || any(nonzeros(H) ~= 1)
                    error('bicmid:value', 'H must be a matrix of zeros and ones, with at least a one');
                else
                    [row, column] = find(H);
                    command = {'matrix_create', size(H, 1), size(H, 2), row, column, options.Punctured};
                end
            end
            [id, self.Rows, self.Columns] = bicmid_mex(command{:});
            self.own(id);
        end

        function [H, punctured] = toSparse(self)
            %TOSPARSE The matrix, and which of its columns are not sent.
            [row, column, punctured] = bicmid_mex('matrix_entries', self.Id);
            H = sparse(row, column, 1, self.Rows, self.Columns);
            punctured = logical(punctured);
        end
    end
end
