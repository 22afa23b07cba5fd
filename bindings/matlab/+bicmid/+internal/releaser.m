function cleanup = releaser(id)
%RELEASER Free an object when the result is cleared. In a method, the closure would keep its object alive.
cleanup = onCleanup(@() bicmid_mex('release', id));
end
