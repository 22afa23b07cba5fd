function ie = segmentCurve(degree, check, ia)
%SEGMENTCURVE The EXIT curve of repetition nodes of one degree, joined in parity checks.
%   ie = bicmid.segmentCurve(degree, check, ia) has check nodes in each check, or none for 0. A code's curve is the sum
%   of its segments' curves, weighted by their shares of the coded bits.
%
%   Example:
%     bicmid.segmentCurve(3, 5, 0:0.25:1)
%
%   See also bicmid.repetitionCurve, bicmid.checkCurve.
bicmid.internal.required(nargin, 'degree', 'check', 'ia');
ie = bicmid_mex('segment_curve', degree, check, ia);
end
