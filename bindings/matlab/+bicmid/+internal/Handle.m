classdef Handle < handle
    %HANDLE An object of the C library. It is freed with its last reference, or by delete.
    properties (Hidden, Transient, SetAccess = protected)
        Id = uint64(0) % The object's number in the gateway.
    end
    properties (Hidden, Transient, Access = private)
        Cleanup
    end
    methods
        function delete(self)
            %DELETE Free the object now. What was made from it keeps working.
            self.Cleanup = [];
        end

        function disp(self)
            %DISP Show the properties. Octave's own display leaves out the values of numbers.
            if ~isscalar(self)
                builtin('disp', self);
                return
            end
            fprintf('  %s\n', class(self));
            for name = properties(self)'
                value = self.(name{1});
                if (isnumeric(value) || islogical(value)) && numel(value) <= 8 && ismatrix(value)
                    value = mat2str(full(value), 6);
                elseif ~ischar(value) || any(value == newline)
                    value = sprintf('[%dx%d %s]', size(value, 1), size(value, 2), class(value));
                end
                fprintf('%20s: %s\n', name{1}, value);
            end
        end
    end
    methods (Hidden, Access = protected)
        function own(self, id)
            % Octave does not always call a destructor, but it does clear the properties.
            self.Id = id;
            self.Cleanup = bicmid.internal.releaser(id);
        end
    end
end
