using System.Text;

namespace GaussianPS.IO;

/// <summary>Reads bytes that are not UTF-8 as Windows-1252.</summary>
internal sealed class Windows1252Fallback : DecoderFallback
{
    public static Encoding Encoding => Encoding.GetEncoding(1252);

    /// <summary>The longest broken UTF-8 sequence.</summary>
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _position;

        public override int Remaining => _text.Length - _position;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_text, _position) = (Encoding.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_position++] : '\0';

        public override bool MovePrevious()
        {
            var canMove = _position > 0;
            _position -= canMove ? 1 : 0;
            return canMove;
        }
    }
}
