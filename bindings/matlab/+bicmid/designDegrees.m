function [link, report] = designDegrees(base, varargin)
%DESIGNDEGREES Design the code for a link's mappings and channel.
%   [link, report] = bicmid.designDegrees(linkOrMapping, 'EsN0', db) takes the targets of bicmid.designLink, and:
%     'Method'  'densities' or 'fukawa' for a repetition code, 'irregular' for an irregular convolutional code, or
%               'ldpc'. By default it follows the base's code.type. All but the first work on the Gaussian chart, whose
%               promise is the report's chart_efficiency.
%
%   Example:
%     [link, report] = bicmid.designDegrees('accumulator', 'EsN0', 3, 'FrameBits', 5000, 'Iterations', 30, 'Ber', 1e-3);
%     report.efficiency
%
%   See also bicmid.designLink.
bicmid.internal.required(nargin, 'base');
parts = bicmid.internal.partsOf(base);
method = lower(parts.value('code.type'));
if ~any(strcmp(method, {'irregular', 'ldpc'}))
    method = 'densities';
end
[targets, options] = bicmid.internal.targets(varargin, {'EsN0', 'Rate', 'Ber', 'Outage', 'Iterations', 'FrameBits'}, ...
                                             'Method', method);
subcodes = parts.value('code.subcodes');
parts.dropCode();
[link, report] = bicmid.internal.search('design_degrees', targets, parts, options.Method, subcodes);
end
