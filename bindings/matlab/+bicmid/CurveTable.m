classdef CurveTable < bicmid.internal.Handle
    %CURVETABLE Demapper EXIT curves on AWGN, from which the curve of any channel is predicted.
    %   curves = bicmid.CurveTable(linkOrMappings, esn0, ia) measures a link's mappings, one mapping or a cell of them,
    %   at rising SNRs about 3 dB apart. ia rises from 0 to 1. It takes the options of bicmid.detectorCurve, and:
    %     'Metric'  for mappings: 'exact' (default) or 'max-log'
    %   stored = curves.stored() is a struct to save, with ie as points by SNRs by mappings.
    %   curves = bicmid.CurveTable(stored) makes the table again.
    %
    %   ie = curves.predict(esn0, powerGains) is the curve of subcarriers with these squared magnitudes, as a column.
    %     'Mappings'       each subcarrier's place in the table, from 1
    %     'Powers'         each subcarrier's sent power
    %     'Approximation'  'weighted' (default), 'equivalent' or 'flat'
    %   n = curves.iterations(esn0, powerGains, outerIe) counts the passes that they need: Inf in a closed tunnel. It
    %   takes 'Mappings', 'Powers' and 'Goal' (0.99).
    %   ie = curves.predictLink(link, esn0) is the curve of the channel that one frame of bicmid.sim meets. It takes
    %   'Frame' (0), 'Seed' (1) and 'Approximation'.
    %
    %   Example:
    %     curves = bicmid.CurveTable('psk8-ssp', -3:3:15, 0:0.25:1, 'Bits', 3e4);
    %     ie = curves.predict(6, abs(fft([0.9 0 0.4], 64)).^2)
    %
    %   See also bicmid.symbolGains, bicmid.equivalentEsN0, bicmid.readChart.
    methods
        function self = CurveTable(source, esn0, ia, varargin)
            if nargin == 1 && isstruct(source)
                if isscalar(source) && isfield(source, 'format_version') && ~isequal(source.format_version, 1)
                    error('bicmid:format', 'stored has format_version %s, but libbicmid %s reads only 1', ...
                          bicmid.internal.keyText('format_version', source.format_version), bicmid.version());
                elseif ~isscalar(source) || ~all(isfield(source, {'label_bits', 'esn0_db', 'ia', 'ie'}))
                    error('bicmid:type', 'stored must be one struct with label_bits, esn0_db, ia and ie');
                end
                self.own(bicmid_mex('curve_table_create', source.label_bits, source.esn0_db, source.ia, source.ie));
                return
            end
            bicmid.internal.required(nargin, 'link or mappings', 'esn0', 'ia');
            [meter, options] = bicmid.internal.meter(varargin, 'Metric', 'exact');
            if bicmid.internal.isMapping(source)
                source = {source};
            end
            if iscell(source) && all(cellfun(@bicmid.internal.isMapping, source(:)))
                source = cellfun(@(each) bicmid.internal.mapping(each, 'mappings'), source, 'UniformOutput', false);
                ids = {[], bicmid.internal.id(source)};
            else
                source = bicmid.internal.linkOf(source);
                ids = {source.Id, []};
            end
            self.own(bicmid_mex('curve_table_measure', meter{:}, ids{:}, options.Metric, esn0, ia));
        end

        function values = stored(self)
            %STORED The curves as a plain struct.
            values = bicmid_mex('curve_table_stored', self.Id);
            values.ie = reshape(values.ie, numel(values.ia), numel(values.esn0_db), []);
            values.format_version = 1;
        end

        function ie = predict(self, esn0, powerGains, varargin)
            %PREDICT The detector's curve on subcarriers with these power gains.
            bicmid.internal.required(nargin, 'curves', 'esn0', 'powerGains');
            options = bicmid.internal.options(varargin, 'Mappings', [], 'Powers', [], 'Approximation', 'weighted');
            ie = bicmid_mex('curve_table_predict', self.Id, esn0, powerGains, options.Powers, options.Mappings, ...
                            options.Approximation);
        end

        function count = iterations(self, esn0, powerGains, outerIe, varargin)
            %ITERATIONS The passes that those subcarriers need, with the decoder's curve at the table's ia.
            bicmid.internal.required(nargin, 'curves', 'esn0', 'powerGains', 'outerIe');
            options = bicmid.internal.options(varargin, 'Mappings', [], 'Powers', [], 'Goal', 0.99);
            count = bicmid_mex('curve_table_iterations', self.Id, esn0, powerGains, options.Powers, ...
                               options.Mappings, outerIe, options.Goal);
        end

        function ie = predictLink(self, link, esn0, varargin)
            %PREDICTLINK The detector's curve for one frame of the link that the table was measured for.
            bicmid.internal.required(nargin, 'curves', 'link', 'esn0');
            options = bicmid.internal.options(varargin, 'Frame', 0, 'Seed', 1, 'Approximation', 'weighted');
            link = bicmid.internal.linkOf(link);
            ie = bicmid_mex('curve_table_predict_link', self.Id, link.Id, esn0, options.Seed, options.Frame, ...
                            options.Approximation);
        end
    end
end
