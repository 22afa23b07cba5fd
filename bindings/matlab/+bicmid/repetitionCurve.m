function [ie, ber] = repetitionCurve(code, ia)
%REPETITIONCURVE The EXIT curve of a repetition node or code, in closed form.
%   ie = bicmid.repetitionCurve(degree, ia) is J(sqrt(degree - 1) * J^-1(ia)).
%   [ie, ber] = bicmid.repetitionCurve(linkOrCode, ia) is the curve of a code as it was built, and its bit error rate.
%
%   Example:
%     bicmid.repetitionCurve(5, 0:0.25:1)
%
%   See also bicmid.segmentCurve, bicmid.checkCurve, bicmid.decoderCurve.
bicmid.internal.required(nargin, 'code', 'ia');
if isnumeric(code)
    ie = bicmid_mex('segment_curve', code, 0, ia);
    ber = erfc(sqrt(double(code) / 8) * bicmid.jInverse(ia)) / 2;
else
    [ids, owner] = bicmid.internal.codeOf(code); %#ok<ASGLU>
    [ie, ber] = bicmid_mex('repetition_code_curve', ids{:}, ia);
end
end
