function ie = checkCurve(check, ia)
%CHECKCURVE The EXIT curve of a parity check over so many bits, in closed form.
%   ie = bicmid.checkCurve(check, ia) is 1 - J(sqrt(check - 1) * J^-1(1 - ia)).
%
%   Example:
%     bicmid.checkCurve(6, 0:0.25:1)
%
%   See also bicmid.repetitionCurve, bicmid.segmentCurve.
bicmid.internal.required(nargin, 'check', 'ia');
ie = bicmid_mex('check_curve', check, ia);
end
