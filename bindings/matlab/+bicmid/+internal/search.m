function [link, report] = search(command, targets, parts, varargin)
%SEARCH Run a design on a link's parts, and build the link that it chose.
base = parts.builder();
report = bicmid_mex(command, targets{:}, base.Id, parts.Id, varargin{:});
parts.change(reshape(report.chosen', 1, [])); % The chosen keys also take the place of blocks.
link = bicmid.Link(parts);
end
