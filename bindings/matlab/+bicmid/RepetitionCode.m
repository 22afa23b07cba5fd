classdef RepetitionCode < bicmid.Code
    %REPETITIONCODE The single-parity-check and irregular repetition code.
    %   code = bicmid.RepetitionCode(infoBits, degrees) repeats each node as often as its degree says. The frame is
    %   rounded to whole checks: see code.InfoBits.
    %     'Shares'       the share of the nodes that has each degree, 1 in all
    %     'Check'        the nodes in a parity check (default 0: none)
    %     'Grouping'     a check joins nodes of one degree, 'segments' (default), or of any, 'mixed'
    %     'CodedShares'  in place of Shares and Grouping: each degree's share of the coded bits. Check may then have
    %                    one value for each degree.
    %
    %   Example:
    %     code = bicmid.RepetitionCode(1000, [3 8], 'Shares', [0.8 0.2], 'Check', 5);
    %     rate = code.Rate
    %
    %   See also bicmid.Code, bicmid.Decoder.
    methods
        function self = RepetitionCode(infoBits, degrees, varargin)
            bicmid.internal.required(nargin, 'infoBits', 'degrees');
            options = bicmid.internal.options(varargin, 'Shares', [], 'Check', 0, 'Grouping', 'segments', ...
                                              'CodedShares', []);
            if isempty(options.CodedShares)
                self.create('code_repetition', infoBits, degrees, options.Shares, options.Check, options.Grouping);
            elseif ~isempty(options.Shares) || ~strcmpi(options.Grouping, 'segments')
                error('bicmid:option', 'CodedShares goes with neither Shares nor Grouping');
            else
                if isnumeric(options.Check) && isscalar(options.Check)
                    options.Check = repmat(options.Check, 1, numel(degrees));
                end
                self.create('code_segments', infoBits, degrees, options.CodedShares, options.Check);
            end
        end
    end
end
