namespace GaussianPS.Input;

/// <summary>A record whose Phi is not that of its Value, so it never takes the place of a row's earlier Phi.</summary>
internal interface IStepRecord;
