classdef Interleaver < bicmid.internal.Handle
    %INTERLEAVER A permutation of a frame: output = input(Permutation).
    %   p = bicmid.Interleaver(permutation) takes the numbers 1 to n in any order.
    %   p = bicmid.Interleaver(type, n) has one of these types, with its options. 'Seed' is 1 by default.
    %     'random'
    %     's-random'   'Spread': bits this close end further apart (default 0: the largest that is found)
    %     'block'      'Rows': writes that many rows, and reads the columns
    %     'per-bit'    'LabelBits': each bit keeps its place in a label
    %     'blockwise'  'Blocks', 'InstantBits': deals the bits in turn to fading blocks, and shuffles each
    %     'qpp'        'F1', 'F2': mod(F1 * i + F2 * i^2, n), for i from 0
    %     'none'
    %
    %   p.interleave(values) and p.deinterleave(values) take one frame a column, and keep the class.
    %
    %   Example:
    %     p = bicmid.Interleaver('random', 8, 'Seed', 7);
    %     mixed = p.interleave((1:8)')
    %
    %   See also bicmid.TurboCode.
    properties (SetAccess = private)
        Length % Of a frame.
        Permutation % A column, counted from 1.
    end
    methods
        function self = Interleaver(type, n, varargin)
            bicmid.internal.required(nargin, 'type or permutation');
            type = bicmid.internal.text(type);
            if nargin == 1 && ~ischar(type)
                self.own(bicmid_mex('interleaver_given', type));
            else
                bicmid.internal.required(nargin, 'type', 'length');
                table = {'random', {}; 's-random', {'Spread', 0}; 'block', {'Rows', []}; 'per-bit', {'LabelBits', []}
                         'blockwise', {'Blocks', [], 'InstantBits', 1}; 'qpp', {'F1', [], 'F2', []}; 'none', {}};
                [options, first, second] = bicmid.internal.typedOptions(type, table, varargin, 'Seed', 1);
                self.own(bicmid_mex('interleaver_named', type, n, options.Seed, first, second));
            end
            self.Permutation = bicmid_mex('interleaver_permutation', self.Id);
            self.Length = numel(self.Permutation);
        end

        function output = interleave(self, values)
            %INTERLEAVE Permute each frame.
            bicmid.internal.required(nargin, 'interleaver', 'values');
            frames = self.columns(values);
            output = reshape(frames(self.Permutation, :), size(values));
        end

        function output = deinterleave(self, values)
            %DEINTERLEAVE Undo interleave.
            bicmid.internal.required(nargin, 'interleaver', 'values');
            output = self.columns(values);
            output(self.Permutation, :) = output;
            output = reshape(output, size(values));
        end
    end
    methods (Access = private)
        function frames = columns(self, values)
            bicmid_mex('interleaver_check', self.Id, values);
            if any(isnan(values(:)))
                error('bicmid:value', 'values(%d) is NaN', find(isnan(values), 1));
            end
            frames = reshape(values, self.Length, []);
        end
    end
end
