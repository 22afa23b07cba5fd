classdef Mapping < bicmid.internal.Handle
    %MAPPING A constellation with its labeling.
    %   m = bicmid.Mapping(name) is a built-in mapping of unit energy; bicmid.Mapping.names() lists them.
    %   m = bicmid.Mapping(points) sends label k as points(k + 1). Repeated points make an extended mapping.
    %
    %   x = m.map(bits) maps each column of bits. The first bit of a label is its most significant.
    %   p = m.points() has one row for each label.
    %
    %   Example:
    %     m = bicmid.Mapping('qam16-gray');
    %     x = m.map([0 0 0 0 1 0 1 1]')
    %
    %   See also bicmid.Demapper, bicmid.Modulation.
    properties (SetAccess = private)
        LabelBits % The bits in a label.
        SamplesPerSymbol % M for 'fskM' and 'ppmM', and 1 for all others.
        DistinctPoints % Fewer than the labels in an extended mapping.
    end
    methods
        function self = Mapping(points)
            bicmid.internal.required(nargin, 'name or points');
            self.own(bicmid_mex('mapping_create', bicmid.internal.text(points)));
            [self.LabelBits, self.SamplesPerSymbol, self.DistinctPoints] = bicmid_mex('mapping_sizes', self.Id);
        end

        function samples = map(self, bits)
            %MAP Turn bits into complex samples, one frame a column.
            bicmid.internal.required(nargin, 'mapping', 'bits');
            samples = bicmid_mex('mapping_map', self.Id, bits);
        end

        function values = points(self)
            %POINTS The samples of each label, one label a row.
            values = bicmid_mex('mapping_points', self.Id).';
        end
    end
    methods (Static)
        function list = names()
            %NAMES The names of the built-in mappings.
            list = bicmid_mex('mapping_names');
        end
    end
end
